import { warning, type Finding } from "./finding";
import type { Model } from "./model";
import { isUnconditional, printPermission, type Permission } from "./permission";

export interface Neighbour {
  permission: Permission;
  /** The role that it is inherited from. Null if it is held beside the grant being linted. */
  from: string | null;
}

const keyOf = (resource: string, instanceId: string | null, action: string): string => `${resource}:${action}:${instanceId === null ? "" : `=${instanceId}`}`;

/**
 * Makes a function that finds whether an allow is shadowed by a deny, or a grant adds nothing to another. It is given one of `neighbours`,
 * and looks only at the few that name the same or a wider resource, instance and action.
 */
export function overlapLinter(neighbours: readonly Neighbour[], model: Model): (grant: Neighbour, source: string) => Finding | null {
  const index = new Map<string, Map<string, Neighbour>>();
  for (const neighbour of neighbours) {
    const { resource, instanceId, action, deny, conditional, scope, fieldGroup } = neighbour.permission;
    const key = keyOf(resource, instanceId, action);
    const variants = index.get(key) ?? new Map<string, Neighbour>();
    const variant = variantOf(deny, deny && !conditional ? null : scope, fieldGroup);
    // Of equal grants the first is kept, or an inherited one, so that the others are the redundant ones.
    if (!variants.has(variant) || (neighbour.from !== null && variants.get(variant)?.from === null)) variants.set(variant, neighbour);
    index.set(key, variants);
  }

  return (grant, source) => {
    const { resource, instanceId, action, deny, conditional, fieldGroup } = grant.permission;
    const scope = deny && !conditional ? null : grant.permission.scope;
    const type = model.resources.get(resource)?.actions.get(action);
    const wider = [resource, "*"].flatMap((name) => (instanceId === null ? [null] : [instanceId, null]).flatMap((id) =>
      (type ? [action, `${type}*`, "*"] : [action, "*"]).flatMap((pattern) => index.get(keyOf(name, id, pattern)) ?? []),
    ));
    const find = (variants: string[]): Neighbour | undefined =>
      wider.flatMap((found) => variants.flatMap((variant) => found.get(variant) ?? [])).find((other) => other !== grant && covers(other));
    // An instance allow reaches `scopeThrough` children, and a role-wide one doesn't.
    const covers = ({ permission }: Neighbour): boolean => permission.deny || instanceId === null || permission.instanceId !== null || !isParent(model, resource);
    const name = ({ permission, from }: Neighbour): string => `\`${printPermission(permission)}\`${from === null ? "" : `, from the role \`${from}\`,`}`;
    const details = { source, span: { start: 0, end: source.length }, fix: "", hint: "It can be removed." };

    const denial = wider.length === 0 || deny ? undefined : find([variantOf(true, null, null), variantOf(true, scope, null)]);
    if (denial) return warning("shadowed_by_deny", `This allows nothing, since ${name(denial)} denies all of it.`, details);
    const covering = find([scope, null].flatMap((each) => [variantOf(deny, each, fieldGroup), variantOf(deny, each, null)]));
    return covering ? warning("redundant", `This adds nothing, since ${name(covering)} already covers it.`, details) : null;
  };
}

const variantOf = (deny: boolean, scope: string | null, fieldGroup: string | null): string => `${deny ? "!" : ""}${isUnconditional(scope) ? "" : scope}:${fieldGroup ?? ""}`;

function isParent({ resources }: Model, name: string): boolean {
  return [...resources.values()].some(({ through }) => through.some(({ parent }) => name === "*" || parent.name === name));
}
