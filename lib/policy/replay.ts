import type { JsonObject } from "../base/json";
import { Problem } from "../base/problem";
import { explain as explainSubject, type Explanation } from "../engine/explain";
import type { Filter } from "../engine/filter";
import type { Subject } from "../engine/subject";
import { permissionsOf, type CheckRequest, type Permissions } from "./ask";
import { filter, type FilterRequest } from "./filter";
import { withKnownRecord } from "./known-records";
import type { Snapshot } from "./snapshot";
import { subjectFor } from "./subject";

/** A request from the decision log. AuthZEN's checks say what type they took the actor for. */
export type Asked =
  | { kind: "check"; request: CheckRequest & { actorType?: string } }
  | { kind: "filter"; request: FilterRequest }
  | { kind: "permissions"; request: Parameters<typeof permissionsOf>[1] };

/** An answer, in as much as the log records of it. */
export interface Result {
  allowed: boolean | null;
  reason: string | null;
  outcome: JsonObject;
}

export type Replay = { result: Result } & (
  | { kind: "check"; explanation: Explanation }
  | { kind: "filter"; filter: Filter }
  | ({ kind: "permissions" } & Permissions)
  /** The request isn't valid under this policy, as when its query names an attribute that has gone. */
  | { kind: "refused"; message: string }
);

function subjectOf(snapshot: Snapshot, request: CheckRequest & { actorType?: string }, now: number): Subject {
  const subject = subjectFor(snapshot, request, now);
  const type = subject.actorId === undefined ? undefined : snapshot.get("actor", subject.actorId)?.type;
  return type !== undefined && type !== (request.actorType ?? type) ? { ...subject, refusal: "unknown_actor", holdings: [] } : subject;
}

function answer(snapshot: Snapshot, { kind, request }: Asked, now: number): Replay {
  if (kind === "check") {
    const explanation = explainSubject(snapshot.model, subjectOf(snapshot, request, now), withKnownRecord(snapshot, request));
    const { allowed, reason, missing } = explanation;
    return { kind, explanation, result: { allowed, reason, outcome: missing ? { missing: [...missing] } : {} } };
  }
  if (kind === "filter") {
    const found = filter(snapshot, request, now);
    return { kind, filter: found, result: { allowed: found.kind !== "none", reason: null, outcome: { kind: found.kind } } };
  }
  const found = permissionsOf(snapshot, request, now);
  return { kind, ...found, result: { allowed: null, reason: null, outcome: { count: found.permissions.length } } };
}

/** Asks again, of any policy and by any clock. */
export function replay(snapshot: Snapshot, asked: Asked, now: number): Replay {
  try {
    return answer(snapshot, asked, now);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return { kind: "refused", message: error.message, result: { allowed: false, reason: "invalid_request", outcome: {} } };
  }
}

export const isSameResult = (a: Result, b: Result): boolean =>
  a.allowed === b.allowed && a.reason === b.reason && a.outcome.kind === b.outcome.kind && a.outcome.count === b.outcome.count;

const stringsOf = (replayed: Replay): string => (replayed.kind === "permissions" ? replayed.permissions.map(({ string }) => string).sort().join("\n") : "");

/** Two lists of permissions of one length may still differ. */
export const isSameAnswer = (a: Replay, b: Replay): boolean => isSameResult(a.result, b.result) && stringsOf(a) === stringsOf(b);
