import { inSlices, type Work } from "../base/work";
import { kinds, type Change, type Kind, type Row } from "../policy/rows";
import type { Queryable } from "./database";
import { columnValues, policyTables } from "./tables";

/** Small enough that preparing one doesn't hold up checks. */
const batchSize = 1000;
/** After this many changes to a table, the planner's figures for it are out of date. */
const analyzeAfter = 5000;

export function* inBatches<T>(items: readonly T[]): Iterable<T[]> {
  for (let start = 0; start < items.length; start += batchSize) yield items.slice(start, start + batchSize);
}

async function put(connection: Queryable, kind: Kind, rows: readonly Row[], replacing: boolean): Promise<void> {
  const { name } = policyTables[kind];
  for (const batch of inBatches(rows)) {
    const values = batch.map((row) => columnValues(kind, row));
    const assignments = Object.keys(values[0] ?? {}).slice(1).map((column) => `"${column}" = excluded."${column}"`);
    const onConflict = replacing ? ` ON CONFLICT (id) DO UPDATE SET ${assignments.join(", ")}` : "";
    await connection.query(`INSERT INTO "${name}" SELECT * FROM json_populate_recordset(NULL::"${name}", $1)${onConflict}`, [JSON.stringify(values)]);
  }
}

function* plansFor(changes: readonly Change[]): Work<Map<Kind, { added: Row[]; replaced: Row[]; removed: string[] }>> {
  const plans = new Map(kinds.map((kind) => [kind, { added: [] as Row[], replaced: [] as Row[], removed: [] as string[] }]));
  for (const { kind, id, before, after } of changes) {
    const plan = plans.get(kind);
    if (after) plan?.[before ? "replaced" : "added"].push(after);
    else plan?.removed.push(id);
    yield;
  }
  return plans;
}

/** Makes the changes in the policy's tables, in bulk, in an order that keeps every foreign key whole. */
export async function writeRows(connection: Queryable, changes: readonly Change[]): Promise<void> {
  const plans = await inSlices(plansFor(changes));
  for (const [kind, { added, replaced }] of plans) {
    await put(connection, kind, added, false);
    await put(connection, kind, replaced, true);
  }
  for (const [kind, { added, replaced, removed }] of [...plans].reverse()) {
    const { name } = policyTables[kind];
    for (const ids of inBatches(removed)) await connection.query(`DELETE FROM "${name}" WHERE id = ANY($1)`, [ids]);
    if (added.length + replaced.length + removed.length > analyzeAfter) await connection.query(`ANALYZE "${name}"`);
  }
}
