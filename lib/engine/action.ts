import { own } from "../base/json";
import type { Join } from "../expr/shape";
import { always, field, type Condition, type Field } from "../expr/tree";
import { mapArguments, through } from "../expr/walk";
import type { ActionType } from "./definitions";
import { isUnconditional } from "./permission";
import type { Resource } from "./resource";

/** A way for grants to bear on an action: directly, or from a parent through `scopeThrough`. */
export interface Route {
  /** The resource that the grants name. */
  resource: Resource;
  /** Null for the direct route. */
  relation: Join | null;
  /** Where the action's record holds the id that an instance grant names. */
  key: Field;
  /** A scope of that resource, as a condition on the action's record. Undefined if there is no such scope. */
  scope(name: string | null): Condition | undefined;
}

/** One action of one resource: what a decision is about. */
export class Action {
  readonly resource: Resource;
  readonly name: string;
  readonly type: ActionType;
  /** The direct route comes first. */
  readonly routes: readonly Route[];

  constructor(resource: Resource, name: string, type: ActionType) {
    this.resource = resource;
    this.name = name;
    this.type = type;
    const parents = resource.through.filter(({ actions }) => type !== "create" && (actions?.includes(type) ?? true));
    this.routes = [routeOf(this, resource, null), ...parents.map(({ parent, relation }) => routeOf(this, parent, relation))];
  }
}

function routeOf(action: Action, resource: Resource, relation: Join | null): Route {
  const conditions = new Map<string, Condition>();
  const byForeignKey = relation?.to === resource.key;

  function conditionOf(declared: Condition): Condition {
    const condition = resource.fromPaths.size === 0 ? declared : mapArguments(declared, (argument, name) => {
      const isResolved = own(resource.definition.arguments ?? {}, name)?.forActions?.includes(action.name) ?? true;
      return isResolved ? argument : { kind: "input", source: "absent", path: [name], type: argument.attribute.type };
    });
    return relation ? through(relation, condition) : condition;
  }

  return {
    resource,
    relation,
    key: byForeignKey ? field(relation.from) : field(resource.key, relation ? [relation] : []),
    scope(name) {
      if (name === null || isUnconditional(name)) return always;
      const scope = conditions.has(name) ? undefined : resource.scopes.get(name);
      if (scope) conditions.set(name, conditionOf(action.type === "read" ? scope.read : scope.write));
      return conditions.get(name);
    },
  };
}
