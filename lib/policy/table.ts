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

/** An index's lists keep their identity unless one of their rows changes, so what is compiled from a list can be cached by it. */
export function* withRows(table: Table, updates: Iterable<{ id: string; after: Row | null }>): Work<Table> {
  const rows = table.rows.copy();
  const touched = [...table.indexes].map(([member, index]) => ({ member, index: index.copy(), added: new Map<string, Row[]>() }));
  const replaced = new Set<Row>();
  for (const { id, after } of updates) {
    const before = rows.swap(id, after ?? undefined);
    if (before === after) continue;
    if (before) replaced.add(before);
    for (const { member, added } of touched) {
      const [from, to] = [before ? targetOf(before, member) : null, after && targetOf(after, member)];
      if (from !== null && !added.has(from)) added.set(from, []);
      if (after && to !== null && !added.get(to)?.push(after)) added.set(to, [after]);
    }
    yield;
  }
  for (const { index, added } of touched) {
    for (const [key, fresh] of added) {
      let list = (index.get(key) ?? []).concat(fresh);
      // A row may have been replaced and then put back, in which case it is listed twice.
      if (replaced.size > 0) list = [...new Set(list.filter((row) => !replaced.has(row) || rows.get(row.id) === row))];
      index.swap(key, list.length > 0 ? list.sort(byId) : undefined);
      yield;
    }
  }
  return { rows, indexes: new Map(touched.map(({ member, index }) => [member, index])) };
}
