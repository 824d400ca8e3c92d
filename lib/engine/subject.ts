import type { RequestValues } from "../expr/read";
import type { HeldGrants } from "./grant-set";

/** One step of the path by which an actor holds grants, such as `group:newsroom` or `role:editor`, and the steps before it. */
export interface Via {
  step: string;
  previous: Via | null;
}

export function stepsOf(via: Via | null): string[] {
  const steps: string[] = [];
  for (let at = via; at; at = at.previous) steps.push(at.step);
  return steps.reverse();
}

/** Grants as an actor holds them. */
export interface Holding {
  grants: HeldGrants;
  via: Via | null;
  /** If set, they count only in requests for this tenant. */
  tenant: string | null;
  /** They no longer count, and are kept so that an explanation can say so. */
  expired: boolean;
}

export type Refusal = "no_actor" | "unknown_actor" | "actor_disabled";

/** An actor in the setting of one request: what it holds, and the values that scopes may read. */
export interface Subject extends RequestValues {
  /** Why it can do nothing at all. Then it has no holdings. */
  refusal: Refusal | null;
  holdings: readonly Holding[];
}

/** `doubtful` is a tenant's holding in a request that leaves the tenant out: its allows don't count, and its denies are unknown. */
export function standingOf({ tenant, expired }: Holding, subject: Subject): "counts" | "doubtful" | "dormant" {
  if (expired) return "dormant";
  if (tenant === null || tenant === subject.tenant) return "counts";
  return subject.tenant === undefined ? "doubtful" : "dormant";
}
