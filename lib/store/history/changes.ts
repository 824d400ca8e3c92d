import { sameJson } from "../../base/json";
import { inSlices, type Work } from "../../base/work";
import { kinds, type Change, type Kind } from "../../policy/rows";
import type { Queryable } from "../database";
import { changesTable, type LoggedChange } from "./tables";

/** A page is parsed in one go, with checks waiting. */
const pageSize = 250;

/** The changes of revisions `first` to `last`, in the order that they were made, a page at a time. */
export async function* changePages(connection: Queryable, first: number, last: number): AsyncIterable<LoggedChange[]> {
  for (let place = [first, -(2 ** 31)]; ; ) {
    const { rows } = await connection.query(
      `SELECT * FROM changes WHERE (revision_id, position) > ($1, $2) AND revision_id <= $3 ORDER BY revision_id, position LIMIT ${pageSize}`,
      [...place, last],
    );
    const page = rows.map(changesTable.read);
    const end = page.at(-1);
    if (end) yield page;
    if (!end || page.length < pageSize) return;
    place = [end.revision, end.position];
  }
}

/** What turns the policy at revision `from` into the one at `to`, which may be earlier. A row appears once, and only if it differs. */
export async function netChanges(connection: Queryable, from: number, to: number): Promise<Change[]> {
  const byKind = new Map<Kind, Map<string, Change>>(kinds.map((kind) => [kind, new Map()]));
  for await (const page of changePages(connection, Math.min(from, to) + 1, Math.max(from, to))) {
    for (const { kind, id, before, after } of page) {
      const rows = byKind.get(kind) as Map<string, Change>;
      const earlier = rows.get(id);
      rows.set(id, { kind, id, before: earlier ? earlier.before : before, after } as Change);
    }
  }
  return inSlices(differing(byKind.values(), from < to));
}

function* differing(groups: Iterable<Map<string, Change>>, isForward: boolean): Work<Change[]> {
  const net: Change[] = [];
  for (const rows of groups) {
    for (const change of rows.values()) {
      if (!sameJson(change.before, change.after)) net.push(isForward ? change : ({ ...change, before: change.after, after: change.before } as Change));
      yield;
    }
  }
  return net;
}

/** The first few changes of each revision, or of those that it made to one subject, with how many there are. */
export async function firstChanges(connection: Queryable, revisions: readonly number[], most: number, subject: string | null = null): Promise<Map<number, { changes: LoggedChange[]; total: number }>> {
  const matches = `FROM changes WHERE revision_id = revisions.id AND ($2::text IS NULL OR subject = $2)`;
  const { rows } = await connection.query(
    `WITH counted AS MATERIALIZED (
       SELECT id, CASE WHEN $2::text IS NULL THEN size ELSE (SELECT count(*)::int ${matches}) END AS total FROM revisions WHERE id = ANY($1))
     SELECT total, shown.* FROM counted AS revisions, LATERAL (SELECT * ${matches} ORDER BY position LIMIT $3) shown ORDER BY revision_id, position`,
    [revisions, subject, most],
  );
  const found = new Map<number, { changes: LoggedChange[]; total: number }>();
  for (const row of rows) found.set(row.revision_id, { changes: [...(found.get(row.revision_id)?.changes ?? []), changesTable.read(row)], total: row.total });
  return found;
}
