import { inSlices } from "../../base/work";
import { readBy } from "../../policy/read-by";
import { isSameAnswer, replay, type Asked, type Result } from "../../policy/replay";
import type { Kind } from "../../policy/rows";
import type { Snapshot, Update } from "../../policy/snapshot";
import type { Queryable } from "../database";
import type { Moment } from "./past";
import { findRevision } from "./revisions";
import { changesTable, type LoggedChange, type Revision } from "./tables";

/** When an answer last became what it is. */
export type Cause =
  /** `changes` are the first of the revision's `total` that the answer is made from. */
  | { kind: "revision"; revision: Revision; before: Result; changes: LoggedChange[]; total: number }
  /** No change of the policy did it, but an expiry or a scope that reads the clock, at some time after `since`. */
  | { kind: "time"; since: string; before: Result }
  /** It has been the same all along or, if the search gave up, at least since this revision. */
  | { kind: "none"; since: number | null };

type Read = ReturnType<typeof readBy>;

const mostSteps = 100;
const changesShown = 5;
/** The kinds that most often explain an answer, with the likeliest last. */
const telling: Kind[] = ["inheritance", "permission", "membership", "assignment", "share"];
const pageSize = 1000;
const isRead = "(kind <> 'record' OR row_id = ANY($2))";

async function lastRevisionRead(connection: Queryable, { subjects, records }: Read, latest: number): Promise<Revision | null> {
  const { rows } = await connection.query<{ id: number | null }>(
    `SELECT max((SELECT revision_id FROM changes WHERE subject = wanted AND ${isRead} AND revision_id <= $3 ORDER BY revision_id DESC LIMIT 1)) AS id
     FROM unnest($1::text[]) AS wanted`,
    [subjects, records, latest],
  );
  return rows[0]?.id ? findRevision(connection, rows[0].id) : null;
}

async function changesRead(connection: Queryable, { subjects, records }: Read, revision: number): Promise<{ changes: LoggedChange[]; total: number }> {
  const { rows } = await connection.query(
    `SELECT *, count(*) OVER ()::int AS total FROM changes WHERE subject = ANY($1) AND ${isRead} AND revision_id = $3
     ORDER BY array_position($4, kind) DESC NULLS LAST, position LIMIT ${changesShown}`,
    [subjects, records, revision, telling],
  );
  return { changes: rows.map(changesTable.read), total: rows[0]?.total ?? 0 };
}

/** What takes these subjects from revision `from` back to `to`. The earliest change comes last, so that its `before` wins. */
async function undoing(connection: Queryable, { subjects, records }: Read, from: number, to: number): Promise<Update[]> {
  const updates: Update[] = [];
  for (let place = [from + 1, 0]; ; ) {
    const { rows } = await connection.query<Update & { revision_id: number; position: number }>(
      `SELECT kind, row_id AS id, before AS after, revision_id, position FROM changes
       WHERE subject = ANY($1) AND ${isRead} AND revision_id > $3 AND revision_id <= $4 AND (revision_id, position) < ($4, $5)
       ORDER BY revision_id DESC, position DESC LIMIT ${pageSize}`,
      [subjects, records, to, ...place],
    );
    updates.push(...rows);
    const last = rows[pageSize - 1];
    if (!last) return updates;
    place = [last.revision_id, last.position];
  }
}

/**
 * Makes the function that takes a policy back, in only the rows that one answer is made from. So stepping back over an import
 * of a million rows costs a handful. Going back can bring more subjects into play, such as a role that was held then.
 */
function rewinder(connection: Queryable, start: Snapshot, asked: Asked): (revision: number) => Promise<Snapshot> {
  const reached = new Map<string, number>();
  let snapshot = start;
  return async (revision) => {
    for (;;) {
      const { subjects, records } = readBy(snapshot, asked);
      const [from] = subjects.map((subject) => reached.get(subject) ?? start.revision).filter((at) => at > revision);
      if (from === undefined) return snapshot;
      const behind = subjects.filter((subject) => (reached.get(subject) ?? start.revision) === from);
      snapshot = await inSlices(snapshot.apply(await undoing(connection, { subjects: behind, records }, from, revision)));
      for (const subject of behind) reached.set(subject, revision);
    }
  };
}

/** Goes back from a moment, through the revisions that could bear on an answer, until the answer differs. It stops at `floor`. */
export async function causeOf(connection: Queryable, asked: Asked, { snapshot: start, now }: Moment, floor = { revision: 0, at: 0 }): Promise<Cause> {
  const answer = replay(start, asked, now);
  const rewind = rewinder(connection, start, asked);
  let [snapshot, latest] = [start, start.revision];
  for (let steps = 0; steps < mostSteps; steps++) {
    const read = readBy(snapshot, asked);
    const last = await lastRevisionRead(connection, read, latest);
    const revision = last && last.id > floor.revision ? last : null;
    const clock = Math.min(now, revision ? Date.parse(revision.at) : floor.at || now);
    const earlier = replay(snapshot, asked, clock);
    if (!isSameAnswer(earlier, answer)) return { kind: "time", since: new Date(clock).toISOString(), before: earlier.result };
    if (!revision) return { kind: "none", since: null };

    snapshot = await rewind((latest = revision.id - 1));
    const before = replay(snapshot, asked, clock);
    if (isSameAnswer(before, answer)) continue;
    const { subjects, records } = readBy(snapshot, asked);
    const changes = await changesRead(connection, { subjects: [...read.subjects, ...subjects], records: [...read.records, ...records] }, revision.id);
    return { kind: "revision", revision, before: before.result, ...changes };
  }
  return { kind: "none", since: latest };
}
