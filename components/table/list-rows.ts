import { paramOf, type SearchParams } from "@/components/shell/links";
import type { Fields } from "@/lib/base/json";
import { attempt, SourceError } from "@/lib/base/problem";
import { conditionOf } from "@/lib/dequel/lower";
import { outlineOf } from "@/lib/dequel/outline";
import { compile } from "@/lib/expr/compile";
import type { Listing } from "@/lib/store/search/listing";
import type { SearchTable } from "@/lib/store/search/table";

const size = 50;
const collator = new Intl.Collator("en", { numeric: true });

/** `list`, for rows that are worked out rather than stored. `table` names their fields, and they keep their order until one is sorted by. */
export function listRows<Row extends object>(table: SearchTable, all: readonly Row[], parameters: SearchParams): Listing<Row> {
  const query = paramOf(parameters, "q") ?? "";
  const condition = attempt(() => conditionOf(query, table.schema, Date.now(), { bareWords: true }));
  const matches = condition instanceof SourceError ? null : compile(condition);
  const found = all.filter((row) => matches?.(row as Fields) === true);

  const term = paramOf(parameters, "sort") ?? "";
  const column = table.sortColumn(term.replace(/^-/, ""));
  if (column) {
    const textOf = (row: Row): string => String((row as Fields)[column.name] ?? "");
    found.sort((a, b) => (term.startsWith("-") ? -1 : 1) * collator.compare(textOf(a), textOf(b)));
  }

  const pages = Math.max(1, Math.ceil(found.length / size));
  const page = Math.min(pages, Math.max(1, Math.trunc(Number(paramOf(parameters, "page"))) || 1));
  return {
    rows: found.slice((page - 1) * size, page * size),
    total: { count: found.length, capped: false },
    page,
    size,
    hasNext: page < pages,
    sort: column ? [term] : [],
    sortable: [...table.sortable],
    query,
    error: condition instanceof SourceError ? condition.message : null,
    outline: outlineOf(table.schema),
  };
}
