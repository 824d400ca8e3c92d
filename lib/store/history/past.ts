import { Problem } from "../../base/problem";
import { inSlices } from "../../base/work";
import { millisecondsOf, parseDatetime } from "../../expr/time";
import { Snapshot } from "../../policy/snapshot";
import type { Queryable } from "../database";
import { netChanges } from "./changes";
import { findRevision, parseRevision, revisionAt } from "./revisions";

/** A policy, and the clock to read it by. */
export interface Moment {
  snapshot: Snapshot;
  now: number;
}

/** Earlier policies, rebuilt from the change log. `live` is the newest that the caller may see. */
export interface PastPolicies {
  at(live: Snapshot, revision: number): Promise<Snapshot>;
  /** A revision is read by the clock at which it was made. Throws a 400 for what is neither a revision nor a time. */
  asOf(live: Snapshot, asOf: number | string): Promise<Moment>;
}

/** A kept snapshot holds about as much memory of its own as the changes that it took to make. */
const cacheLimits = { snapshots: 8, changes: 500_000 };

const refuse = (detail: string): Problem => new Problem(400, { code: "invalid_as_of", detail, source: { pointer: "/asOf" } });

/** The policy at `revision`, from the one at any other. */
async function moveTo(connection: Queryable, start: Snapshot, revision: number): Promise<Snapshot> {
  return inSlices(start.apply(await netChanges(connection, start.revision, revision), revision));
}

export function openPastPolicies(pool: Queryable): PastPolicies {
  // By hash, since a restore from a backup can give a revision's number to another policy. The least recently used comes first.
  const cache = new Map<string, { snapshot: Promise<Snapshot>; cost: number }>();
  let building: Promise<unknown> = Promise.resolve();

  function evict(): void {
    let total = [...cache.values()].reduce((sum, { cost }) => sum + cost, 0);
    for (const [hash, { cost }] of cache) {
      if (cache.size === 1 || (cache.size <= cacheLimits.snapshots && total <= cacheLimits.changes)) return;
      cache.delete(hash);
      total -= cost;
    }
  }

  async function at(live: Snapshot, revision: number): Promise<Snapshot> {
    if (revision === live.revision) return live;
    if (revision === 0) return Snapshot.empty;
    const hash = revision < live.revision ? (await findRevision(pool, revision))?.hash : undefined;
    if (hash === undefined) throw refuse(`There is no revision ${revision}. The newest is ${live.revision}.`);
    const route = cache.has(hash) ? null : await shorterRoute(pool, live, revision);
    let entry = cache.get(hash);
    if (!entry) {
      // One at a time, so that many requests for different revisions can't fill the memory.
      const snapshot = building.then(() => moveTo(pool, route?.start ?? live, revision));
      building = snapshot.then(() => undefined, () => cache.delete(hash));
      entry = { snapshot, cost: route?.cost ?? 0 };
    }
    cache.delete(hash);
    cache.set(hash, entry);
    evict();
    return entry.snapshot;
  }

  async function asOf(live: Snapshot, given: number | string): Promise<Moment> {
    const revision = parseRevision(String(given));
    if (revision !== null) {
      const [snapshot, made] = await Promise.all([at(live, revision), findRevision(pool, Math.max(revision, 1))]);
      return { snapshot, now: made ? Date.parse(made.at) - (revision === 0 ? 1 : 0) : Date.now() };
    }
    const time = typeof given === "string" ? parseDatetime(given) : undefined;
    if (time === undefined) throw refuse("`asOf` must be a revision's number, or a time like `2027-03-04T09:30:00Z`.");
    const now = millisecondsOf(time);
    return { snapshot: await at(live, await revisionAt(pool, now, live.revision)), now };
  }

  return { at, asOf };
}

/** Undoing the later revisions, or doing the earlier ones again: whichever has fewer changes. */
async function shorterRoute(pool: Queryable, live: Snapshot, revision: number): Promise<{ start: Snapshot; cost: number }> {
  const { rows } = await pool.query<{ earlier: number; later: number }>(
    "SELECT sum(size) FILTER (WHERE id <= $1)::float8 AS earlier, sum(size) FILTER (WHERE id > $1)::float8 AS later FROM revisions WHERE id <= $2",
    [revision, live.revision],
  );
  const { earlier = 0, later = 0 } = rows[0] ?? {};
  return earlier < later ? { start: Snapshot.empty, cost: earlier } : { start: live, cost: later };
}
