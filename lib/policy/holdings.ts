import { BoundedCache } from "../base/bounded-cache";
import type { Holding, Via } from "../engine/subject";
import { roleGrants, shareSets } from "./grant-sets";
import type { ActorRow } from "./rows";
import type { Snapshot } from "./snapshot";
import { Validity } from "./validity";

/** Everything that an actor holds, in every tenant, during a time in which nothing of it expires. */
export interface Held {
  /** From the actor's row, so that a check needn't fetch that into the processor's cache. Undefined if it isn't stored. */
  attributes: ActorRow["attributes"] | undefined;
  disabled: boolean;
  holdings: readonly Holding[];
  validity: Validity;
}

/** Roles and groups that a request adds to those stored. */
export interface Given {
  roles: readonly string[];
  groups: readonly string[];
}

const nothingGiven: Given = { roles: [], groups: [] };

export function gather(snapshot: Pick<Snapshot, "get" | "where">, id: string, now: number, given = nothingGiven): Held {
  const holdings: Holding[] = [];
  const validity = new Validity();
  const reached: { role: string; via: Via; tenant: string | null; expired: boolean }[] = [];
  const seen = new Set<string>();

  function reach(role: string, previous: Via | null, tenant: string | null, expired: boolean): void {
    const key = tenant === null && !expired ? role : `${role}\t${expired}\t${tenant ?? "\t"}`;
    if (!seen.has(key)) reached.push({ role, via: { step: `role:${role}`, previous }, tenant, expired });
    seen.add(key);
  }

  function addHolder(member: "actor" | "group", holder: string, via: Via | null): void {
    for (const { role, tenant, expiresAt } of snapshot.where("assignment", member, holder)) {
      reach(role, via, tenant, expiresAt !== null && validity.hasPassed(Date.parse(expiresAt), tenant, now));
    }
    const rows = snapshot.where("share", member, holder);
    if (rows.length === 0) return;
    const { sets, validity: own } = shareSets(rows, now);
    for (const { grants, tenant, expired } of sets) holdings.push({ grants, via, tenant, expired });
    validity.hasPassed(own.from, null, now);
    for (const [tenant, expiry] of own.nextExpiry ?? []) validity.hasPassed(expiry, tenant, now);
  }

  addHolder("actor", id, null);
  for (const role of given.roles) reach(role, null, null, false);
  for (const group of new Set([...snapshot.where("membership", "actor", id).map((row) => row.group), ...given.groups])) {
    addHolder("group", group, { step: `group:${group}`, previous: null });
  }
  // The list grows as it is read: a breadth-first search, so each role is reached by a shortest path.
  for (const { role, via, tenant, expired } of reached) {
    const rows = snapshot.where("permission", "role", role);
    if (rows.length > 0) holdings.push({ grants: roleGrants(role, rows), via, tenant, expired });
    for (const { parent } of snapshot.where("inheritance", "role", role)) reach(parent, via, tenant, expired);
  }
  const actor = snapshot.get("actor", id);
  // A list that was pushed to has room for sixteen more.
  return { attributes: actor?.attributes, disabled: actor?.disabled ?? false, holdings: holdings.slice(), validity: validity.settled() };
}

const caches = new WeakMap<Snapshot, BoundedCache<string, Held>>();

/** What a stored actor holds. An id that isn't stored is never cached, so callers can't fill the cache with them. */
export function heldBy(snapshot: Snapshot, id: string, now: number): Held {
  let cache = caches.get(snapshot);
  if (!cache) caches.set(snapshot, (cache = new BoundedCache(150_000, ({ holdings }) => 1 + holdings.length / 8)));
  const cached = cache.get(id);
  if (cached?.validity.holdsAt(now)) return cached;
  const held = gather(snapshot, id, now);
  const actor = snapshot.get("actor", id);
  return actor ? cache.set(actor.id, held) : held;
}
