import type { Action } from "../../engine/action";
import { decisionOf, type Decision } from "../../engine/decision";
import { GrantSet, type Grant } from "../../engine/grant-set";
import type { Holding, Refusal } from "../../engine/subject";
import { mismatchOf } from "../../engine/term";
import type { Slots } from "./slots";

/** By slot. */
export type Decisions = (Decision | undefined)[];

export interface TenantDenies {
  tenant: string;
  grants: readonly Grant[];
}

const holding = (grants: readonly Grant[], tenant: string | null): Holding => ({ grants: new GrantSet(grants), via: null, tenant, expired: false });
const decisionFrom = (holdings: readonly Holding[], action: Action): Decision => decisionOf({ holdings, refusal: null, now: 0 }, action);

/** A longer list is indexed instead. */
const longestScan = 1_000;

/** What one resolver said about an actor. It never changes, so actors with the same list share it and what is compiled from it. */
export class Grants {
  readonly list: readonly Grant[];
  readonly refusal: Refusal | null;
  readonly #doubtful: readonly Holding[];
  #holdings: readonly Holding[] | undefined;
  #slots: Slots | undefined;
  #decisions: Decisions = [];

  /** There are `tenantDenies` only in a request that leaves the tenant out. */
  constructor(list: readonly Grant[], refusal: Refusal | null = null, tenantDenies: readonly TenantDenies[] = []) {
    this.list = list;
    this.refusal = refusal;
    this.#doubtful = tenantDenies.map(({ tenant, grants }) => holding(grants, tenant));
  }

  get holdings(): readonly Holding[] {
    return (this.#holdings ??= [holding(this.list, null), ...this.#doubtful]);
  }

  /** Where to keep the decisions made from these grants. */
  decisionsUnder(slots: Slots): Decisions {
    if (slots !== this.#slots) [this.#slots, this.#decisions] = [slots, []];
    return this.#decisions;
  }

  decisionOn(action: Action, { decisions: shared }: Slots): Decision {
    if (this.list.length > longestScan || this.#doubtful.length > 0) return decisionFrom(this.holdings, action);
    const { name, through } = action.resource;
    const bearing = this.list.filter(({ permission }) =>
      (through.length > 0 || permission.resource === name || permission.resource === "*") && action.routes.some((route) => !mismatchOf(permission, action, route)),
    );
    const key = [name, action.name, ...bearing.map(({ string }) => string)];
    return shared.get(key) ?? shared.set(key, decisionFrom([holding(bearing, null)], action));
  }
}
