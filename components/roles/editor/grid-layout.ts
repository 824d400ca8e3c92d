import type { Model } from "@/lib/engine/model";
import type { Resource } from "@/lib/engine/resource";

const mostColumns = 4;
const typeOrder = ["read", "create", "update", "destroy", "action"];

/** The actions that get a column: those that most resources have. The rest share the last column. */
export function commonActions(model: Model): string[] {
  const uses = new Map<string, { count: number; rank: number }>();
  for (const { actions } of model.resources.values()) {
    for (const [name, type] of actions) uses.set(name, { count: (uses.get(name)?.count ?? 0) + 1, rank: typeOrder.indexOf(type) });
  }
  const common = [...uses].sort(([, a], [, b]) => b.count - a.count || a.rank - b.rank).slice(0, mostColumns);
  return common.sort(([, a], [, b]) => a.rank - b.rank).map(([name]) => name);
}

export interface GridRow {
  /** `*` for the row that stands for every resource, which has no `resource`. */
  name: string;
  resource: Resource | null;
  /** The actions that the filter asked for, if it was they that matched. */
  found: readonly string[] | null;
}

/** Each word of `filter` must be in the resource's name or in the name of one action. */
export function matchingRows(resources: readonly Resource[], filter: string): GridRow[] {
  const words = filter.toLowerCase().split(/[\s:]+/).filter(Boolean);
  return resources.flatMap((resource): GridRow[] => {
    const { name } = resource;
    const left = words.filter((word) => !name.toLowerCase().includes(word));
    if (left.length === 0) return [{ name, resource, found: null }];
    const found = [...resource.actions.keys()].filter((action) => left.every((word) => action.toLowerCase().includes(word)));
    return found.length === 0 ? [] : [{ name, resource, found }];
  });
}
