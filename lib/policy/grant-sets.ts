import { BoundedCache } from "../base/bounded-cache";
import { GrantSet, type Grant } from "../engine/grant-set";
import { parsePermission } from "../engine/permission";
import type { PermissionRow, ShareRow } from "./rows";

/** The time in which nothing expires, and when the next thing does for each tenant. */
export class Validity {
  from = -Infinity;
  until = Infinity;
  nextExpiry: Map<string | null, number> | undefined;

  holdsAt(now: number): boolean {
    return now >= this.from && now < this.until;
  }

  /** The next expiry that bears on a request for this tenant, as ISO 8601. */
  endFor(tenant: string | null | undefined): string | null {
    const end = [...(this.nextExpiry ?? [])].reduce((soonest, [only, at]) => (only === null || tenant === undefined || only === tenant ? Math.min(soonest, at) : soonest), Infinity);
    return end === Infinity ? null : new Date(end).toISOString();
  }

  /** Narrows to one side of an expiry, and says whether that has passed. */
  hasPassed(expiry: number, tenant: string | null, now: number): boolean {
    if (expiry <= now) this.from = Math.max(this.from, expiry);
    else {
      this.until = Math.min(this.until, expiry);
      (this.nextExpiry ??= new Map()).set(tenant, Math.min(this.nextExpiry.get(tenant) ?? Infinity, expiry));
    }
    return expiry <= now;
  }
}

/** One holder's shares, in sets that count or don't as a whole. */
export interface ShareSets {
  sets: { grants: GrantSet; tenant: string | null; expired: boolean }[];
  validity: Validity;
  size: number;
}

// Both are keyed by a snapshot's list of rows, which lives for as long as those rows stay the same. The limits count grants.
const ofRoles = new BoundedCache<readonly PermissionRow[], GrantSet>(300_000, ({ grants }) => grants.length + 4, () => new WeakMap());
const ofShares = new BoundedCache<readonly ShareRow[], ShareSets>(100_000, ({ size }) => size + 8, () => new WeakMap());

export function roleGrants(role: string, rows: readonly PermissionRow[]): GrantSet {
  const cached = ofRoles.get(rows);
  if (cached) return cached;
  const source = `role:${role}`;
  return ofRoles.set(rows, new GrantSet(rows.map(({ string, description, metadata }) => ({ string, permission: parsePermission(string), description, source, metadata }))));
}

export function shareSets(rows: readonly ShareRow[], now: number): ShareSets {
  const cached = ofShares.get(rows);
  if (cached?.validity.holdsAt(now)) return cached;
  const validity = new Validity();
  const groups = new Map<string, { grants: Grant[]; tenant: string | null; expired: boolean }>();
  for (const { permission: string, description, tenant, expiresAt } of rows) {
    const expired = expiresAt !== null && validity.hasPassed(Date.parse(expiresAt), tenant, now);
    const key = (expired ? "-" : "+") + (tenant === null ? "" : `=${tenant}`);
    const grant = { string, permission: parsePermission(string), description, source: "share", metadata: null };
    if (!groups.get(key)?.grants.push(grant)) groups.set(key, { grants: [grant], tenant, expired });
  }
  return ofShares.set(rows, { sets: [...groups.values()].map((group) => ({ ...group, grants: new GrantSet(group.grants) })), validity, size: rows.length });
}
