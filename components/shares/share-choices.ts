import type { Model } from "@/lib/engine/model";
import { isUnconditional } from "@/lib/engine/permission";
import type { Resource } from "@/lib/engine/resource";

export interface Named {
  name: string;
  description: string | null;
}

/** What a share of one resource's records can say. */
export interface ShareChoices {
  actions: Named[];
  scopes: Named[];
  fieldGroups: string[];
  /** The resources whose records are shared along with their parent. */
  children: string[];
}

const childrenOf = (model: Model, parent: Resource): Resource[] => [...model.resources.values()].filter(({ through }) => through.some((each) => each.parent === parent));

/** A record that is shared already exists, so actions that create one aren't offered. */
export function shareChoices(model: Model, name: string): ShareChoices {
  const resource = model.resources.get(name);
  if (!resource) return { actions: [], scopes: [], fieldGroups: [], children: [] };
  const children = childrenOf(model, resource);
  const actions = new Map<string, string | null>();
  for (const [action, type] of resource.actions) if (type !== "create") actions.set(action, null);
  for (const child of children) {
    for (const action of child.actions.keys()) {
      const reached = child.action(action)?.routes.some((route) => route.relation && route.resource === resource);
      if (reached && !actions.has(action)) actions.set(action, `Its ${child.name} records`);
    }
  }
  return {
    actions: [...actions].map(([action, description]) => ({ name: action, description })),
    scopes: [...resource.scopes.values()].filter((scope) => !isUnconditional(scope.name)).map((scope) => ({ name: scope.name, description: scope.description })),
    fieldGroups: [...resource.fieldGroups.keys()],
    children: children.map((child) => child.name),
  };
}
