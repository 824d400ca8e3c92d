import { toSql } from "../../expr/sql";
import type { Database, Queryable } from "../database";
import { conditionFor } from "../search/criteria";
import type { Criteria } from "../search/request";
import { decisionsTable } from "./table";

export interface Bucket {
  start: number;
  allows: number;
  denies: number;
}

export interface Denial {
  resource: string | null;
  action: string | null;
  reason: string | null;
  count: number;
}

export interface Summary {
  /** Each bucket's length, in milliseconds. */
  step: number;
  /** In order, with no gaps. */
  buckets: Bucket[];
  denials: Denial[];
  /** The counts were scaled up from a sample. */
  estimated: boolean;
}

const [second, minute, hour, day] = [1000, 60_000, 3_600_000, 86_400_000];
const steps = [second, 5 * second, 15 * second, minute, 5 * minute, 15 * minute, hour, 3 * hour, 6 * hour, 12 * hour, day, 7 * day, 30 * day];
const [leastBuckets, mostBuckets] = [24, 72];
const denialsShown = 6;

/** Up to this many matches are counted exactly. With more, a sample of the table's pages is read instead. */
const defaultLimits = { exactRows: 100_000, samplePages: 10_000 };

/** Allows and denies over time, and the commonest denials, among the entries that match. */
export function summarize(database: Database, criteria: Criteria, limits = defaultLimits): Promise<Summary> {
  const where = toSql(conditionFor(decisionsTable, criteria), { shape: decisionsTable.shape, alias: "t", firstParameter: 1 });
  return database.transaction(async (connection) => {
    await connection.query("SET LOCAL statement_timeout = '10s'; SET LOCAL jit = off");
    const matches = (sample = ""): string => `FROM decisions t ${sample} WHERE ${where.text} AND allowed IS NOT NULL`;
    const query: Query = async (text) => (await connection.query(text, [...where.values])).rows;
    const [first] = await query<Extent>(`SELECT count(*)::int, min(at), max(at) FROM (SELECT at ${matches()} LIMIT ${limits.exactRows + 1}) found`);
    if (!first?.count) return { step: minute, buckets: [], denials: [], estimated: false };
    if (first.count <= limits.exactRows) return tally(query, matches(), first, 1);
    const [extent = first] = await query<Extent>(`SELECT (SELECT min(at) ${matches()}), (SELECT max(at) ${matches()})`);
    const share = Math.min(1, limits.samplePages / (await pageCount(connection)));
    return tally(query, share === 1 ? matches() : matches(`TABLESAMPLE SYSTEM (${share * 100}) REPEATABLE (1)`), extent, share);
  }, "snapshot");
}

type Query = <Row>(text: string) => Promise<Row[]>;
type Extent = { count: number; min: Date; max: Date };

async function pageCount(connection: Queryable): Promise<number> {
  const { rows } = await connection.query<{ pages: string }>("SELECT pg_relation_size('decisions') / current_setting('block_size')::int AS pages");
  return Number(rows[0]?.pages);
}

async function tally(query: Query, matches: string, { min, max }: Extent, share: number): Promise<Summary> {
  const step = steps.find((length) => (max.getTime() - min.getTime()) / length < mostBuckets) ?? 365 * day;
  const scaled = `round(count(*) / ${share}::float8)`;
  const counts = await query<{ start: Date; allowed: boolean; count: number }>(
    `SELECT date_bin('${step} ms', at, 'epoch') AS start, allowed, ${scaled} AS count ${matches} GROUP BY 1, 2`,
  );
  const denials = await query<Denial>(
    `SELECT resource, action, reason, ${scaled} AS count ${matches} AND NOT allowed GROUP BY 1, 2, 3 ORDER BY 4 DESC, 1, 2, 3 LIMIT ${denialsShown}`,
  );
  const last = Math.floor(max.getTime() / step);
  const first = Math.min(Math.floor(min.getTime() / step), last - leastBuckets + 1);
  const buckets = Array.from({ length: last - first + 1 }, (_, index) => ({ start: (first + index) * step, allows: 0, denies: 0 }));
  for (const { start, allowed, count } of counts) (buckets[start.getTime() / step - first] as Bucket)[allowed ? "allows" : "denies"] = count;
  return { step, buckets, denials, estimated: share < 1 };
}
