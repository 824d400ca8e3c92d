import { createHash, type Hash } from "node:crypto";
import { subjectOfRow } from "../policy/references";
import type { Change, Kind } from "../policy/rows";
import type { Queryable } from "./database";
import { inBatches } from "./write-rows";

/** The newest revision. Its hash tells it from another revision of the same number, as after a restore. */
export interface Head {
  revision: number;
  hash: string;
}

export interface Authorship {
  author: string;
  reason?: string | null | undefined;
}

/** A revision's hash: SHA-256 over one line of JSON for each change, in order, then one for the revision. It is a stored format. */
export class RevisionHash {
  readonly #hash: Hash = createHash("sha256");

  /** `before` and `after` are the stored JSON texts. */
  addChange(kind: string, id: string, subject: string, before: string | null, after: string | null): void {
    this.#hash.update(`${JSON.stringify([kind, id, subject])}\t${before ?? ""}\t${after ?? ""}\n`);
  }

  /** `counts` is the stored JSON text. */
  finish(previousHash: string, revision: { id: number; at: Date; author: string; reason: string | null; size: number; counts: string }): string {
    const { id, at, author, reason, size, counts } = revision;
    return this.#hash.update(JSON.stringify([previousHash, id, at.toISOString(), author, reason, size, counts])).digest("hex");
  }
}

function countsOf(changes: readonly Change[]): string {
  const counts: Partial<Record<Kind, [added: number, changed: number, removed: number]>> = {};
  for (const { kind, before, after } of changes) (counts[kind] ??= [0, 0, 0])[!before ? 0 : after ? 1 : 2]++;
  return JSON.stringify(counts);
}

/** A row that moves from one subject to another is logged as removed and added, so that it is in the history of both. */
function withMovesSplit(changes: readonly Change[]): readonly Change[] {
  const moves = ({ kind, before, after }: Change): boolean => before !== null && after !== null && subjectOfRow(kind, before) !== subjectOfRow(kind, after);
  return changes.some(moves) ? changes.flatMap((change) => (moves(change) ? [{ ...change, after: null }, { ...change, before: null }] : change)) : changes;
}

/** Appends a revision to the change log and moves the head, which the caller has locked. */
export async function appendRevision(connection: Queryable, head: Head, { author, reason = null }: Authorship, made: readonly Change[]): Promise<Head> {
  const changes = withMovesSplit(made);
  const revision = { id: head.revision + 1, author, reason: reason || null, size: changes.length, counts: countsOf(changes) };
  const { rows } = await connection.query<{ previous: Date | null }>(
    "INSERT INTO revisions VALUES ($1, now(), $2, $3, $4, $5, '') RETURNING (SELECT at FROM revisions WHERE id = $1 - 1) AS previous",
    Object.values(revision),
  );

  const hash = new RevisionHash();
  let position = 0;
  for (const batch of inBatches(changes)) {
    const entries = batch.map(({ kind, id, before, after }) => {
      const row = after ?? before;
      const [subject, beforeText, afterText] = [row ? subjectOfRow(kind, row) : "", before && JSON.stringify(before), after && JSON.stringify(after)];
      hash.addChange(kind, id, subject, beforeText, afterText);
      const place = JSON.stringify({ revision_id: revision.id, position: position++, kind, row_id: id, subject });
      return `${place.slice(0, -1)},"before":${beforeText},"after":${afterText}}`;
    });
    await connection.query("INSERT INTO changes SELECT * FROM json_populate_recordset(NULL::changes, $1)", [`[${entries.join()}]`]);
  }

  // The time is taken last, close to when the revision comes into force. Replicas' clocks may differ, but history never runs backwards.
  const at = new Date(Math.max(Date.now(), rows[0]?.previous?.getTime() ?? 0));
  const next = { revision: revision.id, hash: hash.finish(head.hash, { ...revision, at }) };
  await connection.query("WITH moved AS (UPDATE head SET revision = $1, hash = $2) UPDATE revisions SET hash = $2, at = $3 WHERE id = $1", [next.revision, next.hash, at.toISOString()]);
  return next;
}
