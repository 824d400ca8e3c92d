import { Problem } from "../../base/problem";
import type { ListQuery, Page, Resource } from "../../jsonapi/resource";
import type { SearchRequest } from "../../store/search/request";
import { search } from "../../store/search/search";
import type { SearchTable } from "../../store/search/table";
import type { Context } from "./context";

type Listed<Row> = Required<Pick<Resource<Context, Row>, "type" | "sorts" | "filters" | "paginators">> & {
  list(query: ListQuery, context: Context): Promise<Page<Row>>;
};

/** The parts of a type that come from its table: its name, and a list that PostgreSQL filters, sorts and pages. */
export function searched<Row>(table: SearchTable<Row>): Listed<Row> {
  return {
    type: table.name,
    sorts: table.sortable,
    filters: table.schema.names.filter((name) => table.schema.resolve(name)?.kind !== "embeds_one"),
    paginators: ["cursor", "number"],
    async list(query, { runtime, now }) {
      const { rows, previous, next, total } = await search(runtime.database, table, requestFor(query, now)).catch((error: unknown) => {
        throw error instanceof Problem ? asSent(error, query) : error;
      });
      return { rows, prev: previous, next, ...(total?.capped === false && { total: total.count }) };
    },
  };
}

function requestFor({ search: asked, filters, sort, page }: ListQuery, now: number): SearchRequest {
  return {
    query: asked?.text,
    filters: filters.map(({ name, value }) => [name, value]),
    sort: sort.map(({ field, descending }) => (descending ? `-${field}` : field)),
    page: page.kind === "number" ? page : { size: page.size, after: page.after ?? undefined, before: page.before ?? undefined },
    count: page.kind === "number",
    now,
  };
}

/** A search names parameters in its own spelling, which may not be the client's. */
function asSent({ status, faults }: Problem, query: ListQuery): Problem {
  const spellings = new Map([["filter", query.search?.parameter], ...query.filters.map(({ name, parameter }) => [`filter[${name}]`, parameter] as const)]);
  return new Problem(status, faults.map((fault) => {
    const parameter = spellings.get(fault.source?.parameter ?? "");
    return parameter === undefined ? fault : { ...fault, source: { parameter } };
  }));
}
