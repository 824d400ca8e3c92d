import type { Database, Queryable } from "../database";
import { RevisionHash, type Head } from "../log";

export type RevisionCheck = { intact: true; count: number; hash: string } | { intact: false; revision: number; problem: "missing" | "altered" };

interface StoredRevision {
  id: number;
  at: Date;
  author: string;
  reason: string | null;
  size: number;
  counts: string;
  hash: string;
}

interface StoredChange {
  revision_id: number;
  kind: string;
  row_id: string;
  subject: string;
  before: string | null;
  after: string | null;
}

async function* rowsOf<Row extends object>(connection: Queryable, cursor: string, text: string): AsyncGenerator<Row, undefined> {
  await connection.query(`DECLARE ${cursor} NO SCROLL CURSOR FOR ${text}`);
  for (;;) {
    const { rows } = await connection.query<Row>(`FETCH 500 FROM ${cursor}`);
    if (rows.length === 0) return undefined;
    yield* rows;
  }
}

/** Walks the chain, and names the first revision that is missing or isn't as it was written. */
export function verifyRevisions(database: Database): Promise<RevisionCheck> {
  return database.transaction<RevisionCheck>(async (connection) => {
    const revisions = rowsOf<StoredRevision>(connection, "each_revision", "SELECT id, at, author, reason, size, counts::text, hash FROM revisions ORDER BY id");
    const changes = rowsOf<StoredChange>(connection, "each_change", "SELECT revision_id, kind, row_id, subject, before::text, after::text FROM changes ORDER BY revision_id, position");
    let last: Head = { revision: 0, hash: "" };
    let { value: change } = await changes.next();
    for await (const revision of revisions) {
      if (revision.id > last.revision + 1) return { intact: false, revision: last.revision + 1, problem: "missing" };
      const hash = new RevisionHash();
      for (; change && change.revision_id <= revision.id; { value: change } = await changes.next()) {
        hash.addChange(change.kind, change.row_id, change.subject, change.before, change.after);
      }
      if (hash.finish(last.hash, revision) !== revision.hash) return { intact: false, revision: revision.id, problem: "altered" };
      last = { revision: revision.id, hash: revision.hash };
    }
    const [head] = (await connection.query<Head>("SELECT revision, hash FROM head")).rows;
    if (!head || head.revision > last.revision || change) return { intact: false, revision: last.revision + 1, problem: "missing" };
    if (head.hash !== last.hash) return { intact: false, revision: last.revision, problem: "altered" };
    return { intact: true, count: last.revision, hash: last.hash };
  }, "snapshot");
}
