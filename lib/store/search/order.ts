import pg from "pg";
import { didYouMean } from "../../base/nearest";
import { Problem } from "../../base/problem";
import { cite } from "../../dequel/scanner";
import type { Column, SearchTable } from "./table";

/** Null counts as greater than any value, as in PostgreSQL's indexes, so a descending order is the exact reverse. */
export interface SortKey {
  column: Column;
  descending: boolean;
}

export const rowAlias = "t";
const longTextPrefix = 200;

/** A total order: the one asked for, or the table's own, and then the key. */
export function orderOf(table: SearchTable, sort: readonly string[] = []): SortKey[] {
  const keys: SortKey[] = [];
  for (const term of sort.length > 0 ? sort : table.defaultSort) {
    const name = term.replace(/^-/, "");
    const column = table.sortColumn(name);
    if (!column) {
      const hint = didYouMean(name, table.sortable) ?? `Try ${table.sortable.map(cite).join(", ")}.`;
      throw new Problem(400, { code: "invalid_sort", detail: `\`${table.name}\` can't be sorted by ${cite(name)}. ${hint}`, source: { parameter: "sort" } });
    }
    if (!keys.some((key) => key.column === column || key.column === table.key)) keys.push({ column, descending: name !== term });
  }
  const last = keys.at(-1);
  return last?.column === table.key ? keys : [...keys, { column: table.key, descending: last?.descending ?? false }];
}

export const reversed = (order: readonly SortKey[]): SortKey[] => order.map((key) => ({ ...key, descending: !key.descending }));

export function sortExpression({ column }: SortKey): string {
  const name = `${rowAlias}.${pg.escapeIdentifier(column.column)}`;
  return column.long ? `left(${name}, ${longTextPrefix})` : name;
}

export const orderSql = (order: readonly SortKey[]): string => order.map((key) => sortExpression(key) + (key.descending ? " DESC" : "")).join(", ");
