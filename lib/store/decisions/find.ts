import type { Queryable } from "../database";
import type { Decision } from "./entry";
import { decisionsTable } from "./table";
import { timeOfTrace } from "./trace-id";

/** The entries that exist among `ids`. */
export async function findDecisions(connection: Queryable, ids: readonly string[]): Promise<Decision[]> {
  const possible = [...new Set(ids)].filter((id) => timeOfTrace(id) !== null);
  if (possible.length === 0) return [];
  const times = possible.map((id) => new Date(timeOfTrace(id) as number));
  const { rows } = await connection.query("SELECT * FROM decisions WHERE (at, id) IN (SELECT * FROM unnest($1::timestamptz[], $2::uuid[]))", [times, possible]);
  return rows.map(decisionsTable.read);
}
