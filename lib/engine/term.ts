import { compile, type Evaluate } from "../expr/compile";
import { compileShared } from "../expr/compile-shared";
import { always, and, never, type Condition } from "../expr/tree";
import { convert, type Scalar } from "../expr/values";
import type { Action, Route } from "./action";
import { matchesAction, matchesResource, type Permission } from "./permission";

/** What the grants that differ only in their ids add to a decision. */
export interface Term {
  route: Route;
  /** The ids, as values of the key's type. Null for a role-wide grant. */
  ids: ReadonlySet<Scalar> | null;
  /** What must hold besides the key. */
  rest: Condition;
  scope: string | null;
  fieldGroup: string | null;
  /** The key and the rest. */
  condition: Condition;
  test: Evaluate;
}

export const keyTest = (route: Route, values: ReadonlySet<Scalar>): Condition => ({ kind: "one_of", left: route.key, values });

export function makeTerm({ route, ids, rest, scope, fieldGroup }: Omit<Term, "condition" | "test">): Term {
  const condition = ids ? and([keyTest(route, ids), rest]) : rest;
  return { route, ids, rest, scope, fieldGroup, condition, test: ids ? compile(condition) : compileShared(condition) };
}

export type Mismatch = "resource" | "action" | "create" | "role_wide_parent";

/** A deny with a field group can't be saved. If one is handed over all the same, it denies the whole action. */
export const isRoleWide = ({ instanceId, deny, fieldGroup }: Permission): boolean => instanceId === null || (deny && fieldGroup !== null);

/** Why a grant doesn't bear on an action by this route; null if it does. */
export function mismatchOf(permission: Permission, action: Action, route: Route): Mismatch | null {
  if (!matchesResource(permission.resource, route.resource.name)) return "resource";
  if (!matchesAction(permission.action, action.name, action.type)) return "action";
  if (isRoleWide(permission)) return route.relation && !permission.deny ? "role_wide_parent" : null;
  return action.type === "create" ? "create" : null;
}

/** A plain deny ignores its scope. A scope that the resource lacks makes an allow false and a conditional deny true. */
function restOf({ deny, conditional, scope, fieldGroup }: Permission, route: Route): Condition {
  if (!deny) return route.scope(scope) ?? never;
  return conditional && fieldGroup === null ? (route.scope(scope) ?? always) : always;
}

/** Undefined if the id isn't of the key's type, and so matches nothing. */
export function idOf({ instanceId }: Pick<Permission, "instanceId">, { resource, key }: Route): Scalar | undefined {
  return convert(key.attribute.type, convert(resource.key.type, instanceId)) as Scalar | undefined;
}

/** The terms of the grants that bear on an action by one route. */
export function termsOf(permissions: Iterable<Permission>, action: Action, route: Route): { allows: Term[]; denies: Term[] } {
  const groups = new Map<string, { permission: Permission; ids: Set<Scalar> | null }>();
  for (const permission of permissions) {
    if (mismatchOf(permission, action, route)) continue;
    const id = isRoleWide(permission) ? null : idOf(permission, route);
    if (id === undefined) continue;
    const { deny, conditional, scope, fieldGroup } = permission;
    const kind = `${deny ? "!" : ""}${id === null ? "*" : ""}${conditional ? "?" : ""}${scope ?? ""}:${fieldGroup ?? ""}`;
    let group = groups.get(kind);
    if (!group) groups.set(kind, (group = { permission, ids: id === null ? null : new Set() }));
    if (id !== null) group.ids?.add(id);
  }
  const terms = { allows: [] as Term[], denies: [] as Term[] };
  for (const { permission, ids } of groups.values()) {
    const { deny, scope, fieldGroup } = permission;
    terms[deny ? "denies" : "allows"].push(makeTerm({ route, ids, rest: restOf(permission, route), scope, fieldGroup }));
  }
  return terms;
}
