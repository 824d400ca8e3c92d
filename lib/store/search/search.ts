import pg from "pg";
import { isFields } from "../../base/json";
import { Problem } from "../../base/problem";
import { toSql } from "../../expr/sql";
import type { Database, Queryable } from "../database";
import { conditionFor } from "./criteria";
import { placeSql, readCursor, writeCursor, type Place } from "./cursor";
import { stretchesPast } from "./keyset";
import { orderOf, orderSql, reversed, rowAlias, type SortKey } from "./order";
import type { PageRequest, SearchRequest, SearchResult, Total } from "./request";
import type { SearchTable } from "./table";

const countCap = 10_000;
const timeLimitSeconds = 10;
const queryCanceled = "57014";

/** The rows that match, as `FROM … WHERE …`. */
interface Matches {
  text: string;
  values: readonly unknown[];
}

type Found = pg.QueryResultRow & { search_place: Place["values"] };

/**
 * Filters, sorts and pages in PostgreSQL. Given the database, it reads one moment under a time limit;
 * given a connection, it leaves both to that connection's transaction.
 */
export async function search<Row>(source: Database | Queryable, table: SearchTable<Row>, request: SearchRequest): Promise<SearchResult<Row>> {
  const where = toSql(conditionFor(table, request), { shape: table.shape, alias: rowAlias, firstParameter: 1, ignoreCaseBy: "lower" });
  const matches = { text: `FROM ${pg.escapeIdentifier(table.shape.table)} ${rowAlias} WHERE ${where.text}`, values: where.values };
  const order = orderOf(table, request.sort);
  const { size, before, number = 1 } = request.page;
  const place = placeOf(request.page, order);
  const backwards = before !== undefined;
  const offset = place ? 0 : Math.min((number - 1) * size, Number.MAX_SAFE_INTEGER);

  return withConnection(source, async (connection) => {
    const found = await readRows(connection, matches, backwards ? reversed(order) : order, place, size + 1, offset);
    const more = found.length > size;
    const rows = backwards ? found.slice(0, size).reverse() : found.slice(0, size);
    const cursors = rows.map((row) => writeCursor(order, { values: row.search_place, inclusive: false }));
    // From an empty page, the way back takes in whatever its cursor left out.
    const wayBack = place && writeCursor(order, { values: place.values, inclusive: !place.inclusive });
    const sawTheEnd = !place && !more && (rows.length > 0 || offset === 0);
    let total: Total | null = null;
    if (request.count) total = sawTheEnd ? { count: offset + rows.length, capped: false } : await count(connection, matches, offset + size);
    return {
      rows: rows.map(({ search_place: _place, ...columns }) => table.read(columns)),
      cursors,
      previous: (backwards ? more : place !== null || offset > 0) ? (cursors[0] ?? wayBack) : null,
      next: backwards || more ? (cursors.at(-1) ?? wayBack) : null,
      total,
    };
  });
}

function placeOf({ after, before }: PageRequest, order: readonly SortKey[]): Place | null {
  if (after !== undefined && before !== undefined) {
    throw new Problem(400, { code: "invalid_cursor", detail: "Give `page[after]` or `page[before]`, not both.", source: { parameter: "page[before]" } });
  }
  if (before !== undefined) return readCursor(order, before, "page[before]");
  return after === undefined ? null : readCursor(order, after, "page[after]");
}

async function readRows(connection: Queryable, matches: Matches, order: SortKey[], place: Place | null, limit: number, offset: number): Promise<Found[]> {
  let found: Found[] = [];
  for (const stretch of place ? stretchesPast(order, place, matches.values.length + 1) : [{ text: "TRUE", values: [] }]) {
    const page = `SELECT ${rowAlias}.* ${matches.text} AND ${stretch.text} ORDER BY ${orderSql(order)} LIMIT ${limit - found.length} OFFSET ${offset}`;
    const text = `SELECT *, ${placeSql(order)} AS search_place FROM (${page}) ${rowAlias} ORDER BY ${orderSql(order)}`;
    found = found.concat((await connection.query<Found>(text, [...matches.values, ...stretch.values])).rows);
    if (found.length === limit) break;
  }
  return found;
}

/** Counting reads every row that it counts, so it stops at the cap, or at the end of the page if that is further. */
async function count(connection: Queryable, matches: Matches, reached: number): Promise<Total> {
  const cap = Math.max(countCap, reached);
  const { rows } = await connection.query<{ count: string }>(`SELECT count(*) FROM (SELECT ${matches.text} LIMIT ${cap + 1}) found`, [...matches.values]);
  const counted = Number(rows[0]?.count);
  return { count: Math.min(counted, cap), capped: counted > cap };
}

async function withConnection<T>(source: Database | Queryable, body: (connection: Queryable) => Promise<T>): Promise<T> {
  try {
    if (!("transaction" in source)) return await body(source);
    return await source.transaction(async (connection) => {
      // Compiling a query with many subqueries takes far longer than running it.
      await connection.query(`SET LOCAL statement_timeout = '${timeLimitSeconds}s'; SET LOCAL jit = off`);
      return body(connection);
    }, "snapshot");
  } catch (error) {
    if (!isFields(error) || error.code !== queryCanceled) throw error;
    const detail = `The search was stopped after ${timeLimitSeconds} seconds. Narrow it, or go through fewer relations.`;
    throw new Problem(400, { code: "search_too_slow", detail, source: { parameter: "filter" } });
  }
}
