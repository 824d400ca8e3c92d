import { Problem } from "../base/problem";
import { finish, inSlices, type Work } from "../base/work";
import { Draft } from "../policy/draft";
import { refuseErrors, review, type RowFinding } from "../policy/review";
import type { Change } from "../policy/rows";
import type { Snapshot } from "../policy/snapshot";
import { catchUp, nothingLoaded, type Loaded } from "./catch-up";
import type { Database, Queryable } from "./database";
import { appendRevision, type Authorship, type Head } from "./log";
import { dropIdleConnections, inTransaction, openPool, queryPromptly } from "./pool";
import { sharedRead } from "./shared-read";
import { unavailable } from "./unavailable";
import { writeRows } from "./write-rows";

export interface Fresh {
  /** Holds every write that was acknowledged, by any replica, before `fresh` was called. */
  snapshot: Snapshot;
  /** Changes whenever an API key does. */
  keyStamp: string;
}

export interface Committed {
  /** The new revision, or the current one if nothing changed. */
  revision: number;
  snapshot: Snapshot;
  changes: Change[];
  warnings: RowFinding[];
}

/** Fills in a draft of the newest revision, while no one else can write. `connection` is in the commit's transaction. */
export type Edit = (draft: Draft, connection: Queryable) => void | Work<void> | Promise<void>;

export interface Store {
  /** Rejects with a 503 if the database doesn't answer promptly. */
  fresh(): Promise<Fresh>;
  /** The one write path. In one transaction it lints the draft, writes the tables and appends to the change log. Errors are a 422. */
  commit(about: Authorship & { ifRevision?: number | undefined }, edit: Edit): Promise<Committed>;
  close(): Promise<void>;
}

const catchUpLimitMs = 15_000;

async function readHead(connection: Queryable, lock: "" | "FOR UPDATE" = ""): Promise<Head> {
  return (await connection.query<Head>(`SELECT revision, hash FROM head ${lock}`)).rows[0] as Head;
}

export function openStore(database: Database): Store {
  // Reading the head and catching up have connections of their own, so that checks never queue behind searches and reports.
  const watch = openPool({ ...database.pool.options, max: 2, connectionTimeoutMillis: 2000, query_timeout: catchUpLimitMs, allowExitOnIdle: true });
  let current = nothingLoaded;
  /** This process's latest commit, which a read may see before the commit has returned. */
  let staged = nothingLoaded;
  let writes: Promise<unknown> = Promise.resolve();

  const known = ({ hash }: Head, ...candidates: Loaded[]): Loaded | undefined => candidates.find((loaded) => loaded.hash === hash);

  const reload = sharedRead(() => inTransaction(watch, "snapshot", async (connection) => {
    const before = current;
    const head = await readHead(connection);
    const loaded = known(head, current, staged) ?? (await catchUp(connection, before, head));
    if (current === before) current = loaded;
    return loaded;
  }));

  function distrustConnections(error: unknown): never {
    for (const pool of [watch, database.pool]) dropIdleConnections(pool);
    throw error;
  }

  const look = sharedRead(async (): Promise<Fresh | { snapshot: null; keyStamp: string }> => {
    const before = current;
    const head = (await queryPromptly(watch, "SELECT revision, hash, stamp FROM head, key_stamp").catch(distrustConnections))[0] as Head & { stamp: string };
    const loaded = known(head, before, current, staged);
    return loaded ? { snapshot: loaded.snapshot, keyStamp: head.stamp } : { snapshot: null, keyStamp: head.stamp };
  });

  async function fresh(): Promise<Fresh> {
    try {
      const seen = await look();
      return seen.snapshot ? seen : { snapshot: (await reload()).snapshot, keyStamp: seen.keyStamp };
    } catch (error) {
      throw unavailable(error);
    }
  }

  async function write({ ifRevision, ...authorship }: Parameters<Store["commit"]>[0], edit: Edit): Promise<Committed> {
    const { loaded, ...committed } = await database.transaction(async (connection) => {
      const head = await readHead(connection, "FOR UPDATE");
      if (ifRevision !== undefined && ifRevision !== head.revision) {
        throw new Problem(412, { code: "precondition_failed", detail: `The policy has moved from revision ${ifRevision} to ${head.revision}.` });
      }
      const base = (current = known(head, current, staged) ?? (await catchUp(connection, current, head)));
      const draft = new Draft(base.snapshot);
      const editing = edit(draft, connection);
      await (editing && Symbol.iterator in editing ? inSlices(editing) : editing);
      const { after, changes, findings } = await inSlices(review(draft));
      refuseErrors(findings);
      if (changes.length === 0) return { loaded: base, changes, warnings: findings };

      await writeRows(connection, changes);
      const { revision, hash } = await appendRevision(connection, head, authorship, changes);
      staged = { snapshot: finish(after.apply([], revision)), hash };
      return { loaded: staged, changes, warnings: findings };
    });
    // A reload may have passed this commit already. Whichever is kept, the next read compares it with the head.
    if (loaded.snapshot.revision > current.snapshot.revision) current = loaded;
    staged = nothingLoaded;
    return { ...committed, snapshot: loaded.snapshot, revision: loaded.snapshot.revision };
  }

  return {
    fresh,
    commit(about, edit) {
      // Writers take turns here, so that those waiting for the lock don't use up the pool.
      const turn = writes.then(() => write(about, edit));
      writes = turn.then(() => undefined, () => undefined);
      return turn;
    },
    close: () => watch.end(),
  };
}
