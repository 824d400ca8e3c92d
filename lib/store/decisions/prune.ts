import type { Database } from "../database";

const rowsAtOnce = 5000;
/** Any number that no other advisory lock of Grantbook's has. */
const pruningLock = 72707303;

/**
 * Deletes the entries from before `cutoff`, and gives their number. Each short transaction locks only the rows that it deletes.
 * If another replica is at it, this leaves the work to that one.
 */
export async function pruneDecisions(database: Database, cutoff: Date, signal?: AbortSignal): Promise<number> {
  let total = 0;
  // Each step starts where the last one ended, rather than stepping over its dead index entries.
  let from: Date | string = "-infinity";
  while (!signal?.aborted) {
    const step: { count: number; last: Date } | undefined = await database.transaction(async (connection) => {
      const lock = await connection.query<{ held: boolean }>("SELECT pg_try_advisory_xact_lock($1) AS held", [pruningLock]);
      if (!lock.rows[0]?.held) return undefined;
      const { rows } = await connection.query(
        `WITH gone AS (
           DELETE FROM decisions WHERE ctid = ANY(ARRAY(SELECT ctid FROM decisions WHERE at >= $1 AND at < $2 ORDER BY at LIMIT ${rowsAtOnce})) RETURNING at
         ) SELECT count(*)::int AS count, max(at) AS last FROM gone`,
        [from, cutoff],
      );
      return rows[0];
    });
    total += step?.count ?? 0;
    if (!step || step.count < rowsAtOnce) break;
    from = step.last;
  }
  return total;
}
