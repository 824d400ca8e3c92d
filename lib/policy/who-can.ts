import type { Fields } from "../base/json";
import type { Work } from "../base/work";
import { check } from "../engine/check";
import { decisionOf, filterOf } from "../engine/decision";
import { noTerms } from "../engine/grant-set";
import { actionIn, involvesNoRecord, recordsIn, type Question, type Undeclared } from "../engine/question";
import type { Subject } from "../engine/subject";
import { classify, type Access } from "../expr/classify";
import { unknownsIn } from "../expr/missing";
import { withKnownRecord } from "./known-records";
import type { Snapshot } from "./snapshot";
import type { Asking } from "./subject";
import { enabledActors, passingSubject } from "./who-can/actors";
import { bearingPart } from "./who-can/bearing";
import { pathFinder, type Path } from "./who-can/paths";

export interface WhoCanRequest extends Question, Omit<Asking, "actor"> {
  /** Only actors of this type. */
  actorType?: string | undefined;
  /** They overlay every actor's stored attributes. */
  actorAttributes?: Fields | undefined;
  limit?: number | undefined;
  /** The page starts after the actor with this id, and after `offset` more. */
  after?: string | undefined;
  offset?: number | undefined;
  /** The total that an earlier page gave at this revision. It saves looking at every actor again. */
  total?: number | undefined;
}

export interface ActorAccess {
  id: string;
  name: string | null;
  type: string;
  /** With a record it is `all`. */
  access: "all" | "some";
  /** The first path's. */
  via: string[];
  paths: Path[];
}

export interface WhoCanPage {
  /** By id. */
  actors: ActorAccess[];
  total: number;
  /** For `after`. Null on the last page. */
  next: string | null;
  /** How many actors were left out for want of values that the request lacks, and which values. Not worked out if `total` was given. */
  undecided?: { count: number; missing: string[] };
  /** The first few other tenants in which someone holds a grant that may bear on it. Not worked out if `total` was given. */
  otherTenants?: string[];
  /** Why nobody can. */
  reason?: Undeclared;
}

const nothing: readonly string[] = [];
const mostTenants = 20;

/** With an id, a record or changes, the stored actors that a check allows. Otherwise those whose filter lets any record through. */
export function* whoCan(snapshot: Snapshot, request: WhoCanRequest, now: number): Work<WhoCanPage> {
  const { actorType, actorAttributes, limit = 100, after, offset = 0, total: knownTotal } = request;
  const action = actionIn(snapshot.model, request);
  if (typeof action === "string") return { actors: [], total: 0, next: null, reason: action };
  const question = withKnownRecord(snapshot, request);
  const isCheck = (question.id !== undefined && question.id !== null) || involvesNoRecord(action, question) || (question.record ?? question.changes) !== undefined;
  const records = isCheck ? recordsIn(action, question) : [];
  const [policy, pathsOf] = [bearingPart(snapshot, action, records), pathFinder(action, records)];

  const accessOf = (subject: Subject): { access: Access; missing: readonly string[] } => {
    if (isCheck) {
      const { allowed, missing = nothing } = check(snapshot.model, subject, question);
      return { access: allowed ? "all" : "none", missing };
    }
    const filter = filterOf(decisionOf(subject, action), subject);
    const access = classify(filter, action.resource.shape);
    return { access, missing: access === "none" ? unknownsIn(filter) : nothing };
  };

  const actors: ActorAccess[] = [];
  const [lacking, tenants] = [new Set<string>(), new Set<string>()];
  let [total, onward, undecided] = [0, 0, 0];
  for (const actor of yield* enabledActors(snapshot)) {
    yield;
    const isOnward = after === undefined || actor.id > after;
    if ((actorType !== undefined && actor.type !== actorType) || (knownTotal !== undefined && !isOnward)) continue;
    const subject = passingSubject(policy, actor, request, now);
    if (subject.holdings.length === 0) continue;
    for (const { tenant, expired, grants } of subject.holdings) {
      if (tenant !== null && tenant !== request.tenant && !expired && tenants.size < mostTenants && grants.termsFor(action) !== noTerms) tenants.add(tenant);
    }
    if (actorAttributes) subject.actor = { ...actor.attributes, ...actorAttributes };
    const { access, missing } = accessOf(subject);
    if (access === "none") {
      if (missing.length > 0) undecided++;
      for (const name of missing) lacking.add(name);
      continue;
    }
    total++;
    if (!isOnward || ++onward <= offset) continue;
    if (actors.length < limit) {
      const paths = pathsOf(subject);
      actors.push({ id: actor.id, name: actor.name, type: actor.type, access, via: paths[0]?.via ?? [], paths });
    } else if (knownTotal !== undefined) break;
  }
  const next = onward > offset + limit ? (actors.at(-1)?.id ?? null) : null;
  if (knownTotal !== undefined) return { actors, total: knownTotal, next };
  return { actors, total, next, undecided: { count: undecided, missing: [...lacking].sort() }, otherTenants: [...tenants].sort() };
}
