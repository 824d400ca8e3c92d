import { Problem } from "../../base/problem";
import { outlineOf, type Outline } from "../../dequel/outline";
import type { Database } from "../database";
import type { Criteria, Total } from "./request";
import { search } from "./search";
import type { SearchTable } from "./table";

/** One page of a console table, with all that its controls need. */
export interface Listing<Row> {
  rows: Row[];
  total: Total;
  page: number;
  size: number;
  hasNext: boolean;
  sort: string[];
  sortable: string[];
  query: string;
  /** Why the query found nothing. */
  error: string | null;
  outline: Outline;
}

export interface ListOptions extends Pick<Criteria, "filters" | "within" | "now"> {
  size?: number;
  defaultSort?: readonly string[];
}

type UrlParameters = Readonly<Record<string, string | string[] | undefined>>;

/** Reads `q`, `sort` and `page` from a URL that anyone may have edited: an unknown sort is dropped, and a page past the end is the last. */
export async function list<Row>(database: Database, table: SearchTable<Row>, parameters: UrlParameters, options: ListOptions = {}): Promise<Listing<Row>> {
  const { size = 50, defaultSort = table.defaultSort, filters = [], ...fixed } = options;
  const parameter = (name: string): string => [parameters[name]].flat()[0] ?? "";
  const query = parameter("q");
  const chosenSort = parameter("sort").split(",").filter((term) => table.sortColumn(term.replace(/^-/, "")));
  const sort = chosenSort.length > 0 ? chosenSort : [...defaultSort];
  const controls = { size, sort, sortable: [...table.sortable], query, outline: outlineOf(table.schema) };
  const criteria = { ...fixed, filters: [...filters], query, bareWords: true };

  async function read(page: number): Promise<Listing<Row>> {
    const found = await search(database, table, { ...criteria, sort, page: { size, number: page }, count: true });
    const total = found.total as Total;
    if (found.rows.length === 0 && page > 1) return read(Math.max(1, Math.ceil(total.count / size)));
    return { ...controls, rows: found.rows, total, page, hasNext: found.next !== null, error: null };
  }

  try {
    return await read(/^[1-9]\d{0,8}$/.test(parameter("page")) ? Number(parameter("page")) : 1);
  } catch (error) {
    if (!(error instanceof Problem) || error.status !== 400) throw error;
    return { ...controls, rows: [], total: { count: 0, capped: false }, page: 1, hasNext: false, error: error.message };
  }
}
