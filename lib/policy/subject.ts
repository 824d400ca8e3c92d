import type { Fields } from "../base/json";
import type { Refusal, Subject } from "../engine/subject";
import { gather, heldBy } from "./holdings";
import type { Snapshot } from "./snapshot";
import type { Validity } from "./validity";

export interface GivenActor {
  id: string;
  /** They overlay the stored ones. */
  attributes?: Fields | undefined;
  /** They are added to the stored ones. */
  roles?: readonly string[] | undefined;
  groups?: readonly string[] | undefined;
}

/** Who asks, and in what setting. */
export interface Asking {
  actor: string | GivenActor | null;
  /** Leaving it out differs from null: it leaves every tenant's denies unknown. */
  tenant?: string | null | undefined;
  context?: Fields | undefined;
  arguments?: Fields | undefined;
}

export interface StoredSubject extends Subject {
  /** The given roles and groups that don't exist. */
  ignored: readonly string[];
  /** For how long its holdings stay as they are. Undefined if it is refused. */
  validity: Validity | undefined;
}

const none: readonly never[] = [];

/** A pass over many actors gives `gather` to `find` with, and so leaves the cache to checks. */
export function subjectFor(snapshot: Snapshot, { actor, tenant, context, arguments: args }: Asking, now: number, find = heldBy): StoredSubject {
  const { id, attributes, roles = none, groups = none }: Partial<GivenActor> = typeof actor === "string" ? { id: actor } : (actor ?? {});
  const isGiven = roles.length + groups.length > 0;
  const held = id === undefined ? undefined : isGiven ? gather(snapshot, id, now, { roles, groups }) : find(snapshot, id, now);
  const refusal: Refusal | null = !held ? "no_actor" : held.disabled ? "actor_disabled" : held.attributes !== undefined || isGiven ? null : "unknown_actor";
  return {
    actorId: id,
    actor: attributes ? { ...held?.attributes, ...attributes } : held?.attributes,
    tenant,
    context,
    arguments: args,
    now,
    refusal,
    holdings: held && !refusal ? held.holdings : none,
    validity: refusal ? undefined : held?.validity,
    ignored: isGiven ? [...roles.filter((role) => !snapshot.get("role", role)), ...groups.filter((group) => !snapshot.get("group", group))] : none,
  };
}
