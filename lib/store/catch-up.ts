import { inSlices } from "../base/work";
import { referencesFrom } from "../policy/references";
import { kinds, type Kind, type Row } from "../policy/rows";
import { Snapshot, type Update } from "../policy/snapshot";
import type { Queryable } from "./database";
import type { Head } from "./log";
import { policyTables } from "./tables";

/** A snapshot, and the hash of the revision that it is. */
export interface Loaded {
  snapshot: Snapshot;
  hash: string;
}

export const nothingLoaded: Loaded = { snapshot: Snapshot.empty, hash: "" };

const pageSize = 2000;

/** Streams a query through a cursor, so that neither memory nor the event loop takes it all at once. */
async function readPages<Found extends object>(connection: Queryable, text: string, take: (row: Found) => void): Promise<void> {
  await connection.query(`DECLARE pages NO SCROLL CURSOR FOR ${text}`);
  for (let more = true; more; ) {
    const { rows } = await connection.query<Found>(`FETCH ${pageSize} FROM pages`);
    rows.forEach(take);
    more = rows.length === pageSize;
  }
  await connection.query("CLOSE pages");
}

async function loadAll(connection: Queryable, revision: number): Promise<Snapshot> {
  let snapshot = Snapshot.empty;
  for (const kind of kinds) {
    const { name, columns } = policyTables[kind];
    const updates: Update[] = [];
    await readPages<Record<string, unknown>>(connection, `SELECT ${columns.map(([member, column]) => `"${column}" AS "${member}"`).join()} FROM "${name}"`, (found) => {
      if (found["expiresAt"] instanceof Date) found["expiresAt"] = found["expiresAt"].toISOString();
      // A million shares name far fewer holders, so each holder's id is kept once.
      for (const { member, target } of referencesFrom[kind]) if (typeof found[member] === "string") found[member] = snapshot.get(target, found[member])?.id ?? found[member];
      const after = found as unknown as Row;
      updates.push({ kind, id: after.id, after });
    });
    snapshot = await inSlices(snapshot.apply(updates, revision));
  }
  return snapshot;
}

/** How many changes lie between the two, or null if the log doesn't lead from one to the other. */
async function distance(connection: Queryable, { snapshot, hash }: Loaded, head: Head): Promise<number | null> {
  const { rows } = await connection.query<{ is_ancestor: boolean | null; revisions: number; size: number }>(
    `SELECT bool_or(id = $1 AND hash = $2) AS is_ancestor, count(*)::int AS revisions, (sum(size) FILTER (WHERE id > $1))::float8 AS size
     FROM revisions WHERE id BETWEEN $1 AND $3`,
    [snapshot.revision, hash, head.revision],
  );
  return rows[0]?.is_ancestor && rows[0].revisions === head.revision - snapshot.revision + 1 ? rows[0].size : null;
}

/**
 * Brings a snapshot up to `head`, inside a transaction in which the head can't move. It replays the change log if that is the
 * shorter way. Otherwise, or if the database was restored to another history, it loads the tables afresh.
 */
export async function catchUp(connection: Queryable, from: Loaded, head: Head): Promise<Loaded> {
  if (from.hash === head.hash && from.snapshot.revision === head.revision) return from;
  const size = await distance(connection, from, head);
  if (size !== null && size <= kinds.reduce((rows, kind) => rows + from.snapshot.count(kind), pageSize)) {
    const updates: Update[] = [];
    const text = `SELECT kind, row_id AS id, after FROM changes WHERE revision_id > ${from.snapshot.revision} ORDER BY revision_id, position`;
    await readPages<{ kind: Kind; id: string; after: Row | null }>(connection, text, (update) => updates.push(update));
    if (updates.length === size) return { snapshot: await inSlices(from.snapshot.apply(updates, head.revision)), hash: head.hash };
  }
  return { snapshot: await loadAll(connection, head.revision), hash: head.hash };
}
