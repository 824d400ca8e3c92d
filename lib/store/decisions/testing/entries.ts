import type { Database } from "../../database";
import type { NewEntry, Origin } from "../entry";
import { DecisionWriter } from "../writer";

export const originAt = (at: number): Origin => ({ at, revision: 3, endpoint: "check", caller: "key:blog", requestId: "r1" });

export const entry = (members: Partial<NewEntry> = {}): NewEntry => ({
  allowed: true, reason: "granted", actor: "ann", resource: "post", action: "read", recordId: null, tenant: null, inputs: null, outcome: null, ...members,
});

/** Writes entries at the given times, and gives their ids. */
export async function write({ pool }: Database, entries: [at: number, members?: Partial<NewEntry>][]) {
  const writer = new DecisionWriter(pool, { onFailure: console.error });
  const ids = entries.map(([at, members]) => {
    const origin = originAt(at);
    return writer.idOf(origin, writer.add(origin, entry(members)));
  });
  await writer.close();
  return ids;
}

export const countEntries = async ({ pool }: Database) => (await pool.query("SELECT count(*)::int FROM decisions")).rows[0].count;
