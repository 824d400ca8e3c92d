import { bind } from "../expr/bind";
import { classify, type Access } from "../expr/classify";
import { unknownsIn } from "../expr/missing";
import { not } from "../expr/tree";
import type { Action } from "./action";
import { anyOf, decisionOf, filterOf } from "./decision";
import { isUnconditional } from "./permission";
import type { Resource } from "./resource";
import type { Subject } from "./subject";

/** What an actor can do with one action, without a record in hand. */
export interface Capability {
  resource: string;
  action: string;
  access: Access;
  /** A deny blocks every record. */
  denied: boolean;
  /** The conditions, ids and field groups of the allows. Empty when the access is `none`. */
  scopes: string[];
  instanceIds: string[];
  fieldGroups: string[];
  /** The relations through which allows on a parent reach it. */
  through: string[];
  /** The request values that weren't supplied, and that might widen the access. */
  missing: string[];
}

const distinct = (names: (string | null)[]): string[] => [...new Set(names)].filter((name) => name !== null).sort();

export function capabilityOf(subject: Subject, action: Action): Capability {
  const { shape, name: resource, key } = action.resource;
  const decision = decisionOf(subject, action);
  const filter = filterOf(decision, subject);
  const access = classify(filter, shape);
  const denied = access === "none" && classify(not(bind(anyOf(decision.denies), subject)), shape) === "none";
  const allows = access === "none" ? [] : decision.allows;
  const direct = allows.filter(({ route }) => !route.relation);
  const isDenied = (id: unknown): boolean => decision.denies.some(({ test }) => test({ [key.name]: id }, subject));
  return {
    resource,
    action: action.name,
    access,
    denied,
    scopes: distinct(direct.map(({ scope }) => (isUnconditional(scope) ? null : scope))),
    instanceIds: distinct(direct.flatMap(({ ids }) => [...(ids ?? [])].filter((id) => !isDenied(id)).map(String))),
    fieldGroups: distinct(direct.map(({ fieldGroup }) => fieldGroup)),
    through: distinct(allows.map(({ route }) => route.relation?.name ?? null)),
    missing: unknownsIn(filter),
  };
}

export function capabilitiesOn(subject: Subject, resource: Resource): Capability[] {
  return [...resource.actions.keys()].flatMap((name) => {
    const action = resource.action(name);
    return action ? [capabilityOf(subject, action)] : [];
  });
}
