import { BoundedCache } from "../base/bounded-cache";
import type { Action } from "../engine/action";
import { GrantSet, noTerms, type Grant, type HeldGrants, type Terms } from "../engine/grant-set";
import { parsePermission } from "../engine/permission";
import type { PermissionRow, ShareRow } from "./rows";
import { Validity } from "./validity";

/** One holder's shares, in sets that count or don't as a whole. */
export interface ShareSets {
  sets: { grants: HeldGrants; tenant: string | null; expired: boolean }[];
  validity: Validity;
}

// Each is keyed by a list of rows, which lives for as long as those rows stay the same. The first two limits count grants.
const ofRoles = new BoundedCache<readonly PermissionRow[], GrantSet>(300_000, ({ grants }) => grants.length + 4, () => new WeakMap());
const ofShares = new BoundedCache<readonly ShareRow[], GrantSet>(100_000, ({ grants }) => grants.length + 8, () => new WeakMap());
const ofHolders = new BoundedCache<readonly ShareRow[], ShareSets>(150_000, ({ sets }) => sets.length, () => new WeakMap());

export function roleGrants(role: string, rows: readonly PermissionRow[]): GrantSet {
  const cached = ofRoles.get(rows);
  if (cached) return cached;
  const source = `role:${role}`;
  return ofRoles.set(rows, new GrantSet(rows.map(({ string, description, metadata }) => ({ string, permission: parsePermission(string), description, source, metadata }))));
}

const shareGrant = ({ permission, description }: ShareRow): Grant => ({ string: permission, permission: parsePermission(permission), description, source: "share", metadata: null });

/** Rows hold the normal form, which has no spaces. */
const resourceOf = ({ permission }: ShareRow): string => permission.slice(permission.startsWith("!") ? 1 : 0, permission.indexOf(":"));

/** Shares stay as rows until a question concerns a resource that they name. Most questions don't, and a million would be slow and large to compile. */
class Shares implements HeldGrants {
  readonly #rows: readonly ShareRow[];
  /** As `:post:team:`, which is a tenth the size of a set. */
  readonly #names: string;

  constructor(rows: readonly ShareRow[]) {
    this.#rows = rows;
    this.#names = ["", ...new Set(rows.map(resourceOf)), ""].join(":");
  }

  get grants(): readonly Grant[] {
    return this.#compiled().grants;
  }

  get resources(): Iterable<string> {
    return this.#names.slice(1, -1).split(":");
  }

  on(resources: Iterable<string>): Grant[] {
    return this.#compiled().on(resources);
  }

  termsFor(action: Action): Terms {
    const bears = action.routes.some(({ resource }) => this.#names.includes(`:${resource.name}:`)) || this.#names.includes("*");
    return bears ? this.#compiled().termsFor(action) : noTerms;
  }

  #compiled(): GrantSet {
    return ofShares.get(this.#rows) ?? ofShares.set(this.#rows, new GrantSet(this.#rows.map(shareGrant)));
  }
}

export function shareSets(rows: readonly ShareRow[], now: number): ShareSets {
  const cached = ofHolders.get(rows);
  if (cached?.validity.holdsAt(now)) return cached;
  const validity = new Validity();
  const groups = new Map<string, { members: ShareRow[]; tenant: string | null; expired: boolean }>();
  for (const row of rows) {
    const { tenant, expiresAt } = row;
    const expired = expiresAt !== null && validity.hasPassed(Date.parse(expiresAt), tenant, now);
    const key = (expired ? "-" : "+") + (tenant === null ? "" : `=${tenant}`);
    if (!groups.get(key)?.members.push(row)) groups.set(key, { members: [row], tenant, expired });
  }
  const sets = [...groups.values()].map(({ members, tenant, expired }) => ({ grants: new Shares(groups.size === 1 ? rows : members), tenant, expired }));
  return ofHolders.set(rows, { sets, validity: validity.settled() });
}
