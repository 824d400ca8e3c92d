import type { Fields, JsonObject } from "../base/json";
import type { Work } from "../base/work";
import { capabilitiesOn, type Capability } from "../engine/capabilities";
import { check as checkSubject, type Verdict } from "../engine/check";
import { explain as explainSubject, type Explanation } from "../engine/explain";
import { bearingOn, grantsHeld } from "../engine/introspect";
import type { Question } from "../engine/question";
import { redactorFor, type Redacted } from "../engine/redactor";
import { withKnownRecord } from "./known-records";
import type { Snapshot } from "./snapshot";
import { subjectFor, type Asking, type StoredSubject } from "./subject";

// The resolver's questions, put to a snapshot. `now` is in milliseconds.

export type CheckRequest = Asking & Question;

/** An answer, with the given roles and groups that were skipped, if any were. */
export type Answer<T> = T & { ignored?: readonly string[] };

export const answer = <T extends object>({ ignored }: StoredSubject, body: T): Answer<T> => (ignored.length > 0 ? { ...body, ignored } : body);

export function check(snapshot: Snapshot, request: CheckRequest, now: number): Answer<Verdict> {
  const subject = subjectFor(snapshot, request, now);
  return answer(subject, checkSubject(snapshot.model, subject, withKnownRecord(snapshot, request)));
}

export function explain(snapshot: Snapshot, request: CheckRequest, now: number): Answer<Explanation> {
  const subject = subjectFor(snapshot, request, now);
  return answer(subject, explainSubject(snapshot.model, subject, withKnownRecord(snapshot, request)));
}

export interface RedactRequest extends Asking {
  resource: string;
  action?: string | undefined;
  records: readonly Fields[];
  can?: readonly string[] | undefined;
}

export function* redact(snapshot: Snapshot, request: RedactRequest, now: number): Work<Answer<{ results: Redacted[] }>> {
  const subject = subjectFor(snapshot, request, now);
  const redactOne = redactorFor(snapshot.model, subject, request);
  const results: Redacted[] = [];
  for (const record of request.records) yield void results.push(redactOne(record));
  return answer(subject, { results });
}

/** For every action of one resource, or of all. A resource that isn't declared has no actions. */
export function* capabilities(snapshot: Snapshot, request: Asking & { resource?: string | undefined }, now: number): Work<Answer<{ capabilities: Capability[] }>> {
  const subject = subjectFor(snapshot, request, now);
  const found: Capability[] = [];
  for (const name of request.resource === undefined ? snapshot.model.resources.keys() : [request.resource]) {
    const resource = snapshot.model.resources.get(name);
    if (resource) yield void found.push(...capabilitiesOn(subject, resource));
  }
  return answer(subject, { capabilities: found });
}

export interface Permissions {
  /** The next expiry. */
  validUntil: string | null;
  permissions: { string: string; description: string | null; source: string | null; metadata: JsonObject | null }[];
}

export function permissionsOf(snapshot: Snapshot, request: { actor: string; tenant?: string | null | undefined; resource?: string | undefined }, now: number): Permissions {
  const { resource: name } = request;
  const subject = subjectFor(snapshot, request, now);
  const resource = name === undefined ? undefined : snapshot.model.resources.get(name);
  const grants = grantsHeld(subject, resource ? bearingOn(resource) : name === undefined ? undefined : [name]);
  return {
    validUntil: subject.validity?.endFor(request.tenant) ?? null,
    permissions: grants.map(({ string, description, source, metadata }) => ({ string, description, source, metadata })),
  };
}
