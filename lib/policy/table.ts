import type { Work } from "../base/work";
import { referencesFrom, targetOf, type Reference } from "./references";
import type { Kind, Row } from "./rows";
import { ShardedMap } from "./sharded-map";

/** The rows of one kind, by id and by each member that refers to another row. */
export interface Table {
  rows: ShardedMap<Row>;
  indexes: ReadonlyMap<Reference["member"], ShardedMap<readonly Row[]>>;
}

export function emptyTable(kind: Kind): Table {
  return { rows: new ShardedMap(), indexes: new Map(referencesFrom[kind].map(({ member }) => [member, new ShardedMap()])) };
}

export const byId = (a: { id: string }, b: { id: string }): number => (a.id < b.id ? -1 : a.id > b.id ? 1 : 0);

/** Where a row with this id is, or would go, in a sorted list. */
function placeOf(list: readonly Row[], id: string): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((list[middle] as Row).id < id) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The list with each of `ids` replaced by what `rowOf` gives for it, if anything. The rest is copied unread, so a long list is quick. */
function merged(list: readonly Row[], ids: string[], rowOf: (id: string) => Row | undefined): Row[] {
  const result: Row[] = [];
  let next = 0;
  let previous: string | undefined;
  for (const id of ids.sort()) {
    if (id === previous) continue;
    for (const place = placeOf(list, (previous = id)); next < place; next++) result.push(list[next] as Row);
    if (list[next]?.id === id) next++;
    const row = rowOf(id);
    if (row) result.push(row);
  }
  // Unlike pushing, this leaves no spare room in the array.
  return result.concat(list.slice(next));
}

/** An index's lists keep their identity unless one of their rows changes, so what is compiled from a list can be cached by it. */
export function* withRows(table: Table, updates: Iterable<{ id: string; after: Row | null }>): Work<Table> {
  const rows = table.rows.copy();
  const indexes = [...table.indexes].map(([member, index]) => ({ member, index: index.copy(), touched: new Map<string, string[]>() }));
  for (const { id, after } of updates) {
    const before = rows.swap(id, after ?? undefined);
    if (before === after) continue;
    for (const { member, touched } of indexes) {
      for (const row of [before, after]) {
        const key = row ? targetOf(row, member) : null;
        if (key !== null && !touched.get(key)?.push(id)) touched.set(key, [id]);
      }
    }
    yield;
  }
  for (const { member, index, touched } of indexes) {
    for (const [key, ids] of touched) {
      const list = merged(index.get(key) ?? [], ids, (id) => {
        const row = rows.get(id);
        return row && targetOf(row, member) === key ? row : undefined;
      });
      index.swap(key, list.length > 0 ? list : undefined);
      yield;
    }
  }
  return { rows, indexes: new Map(indexes.map(({ member, index }) => [member, index])) };
}
