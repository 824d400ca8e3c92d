import type { z } from "zod";
import type { Work } from "../../base/work";
import { check } from "../../engine/check";
import { withKnownRecord } from "../../policy/known-records";
import type { Snapshot } from "../../policy/snapshot";
import { subjectFor } from "../../policy/subject";
import { whoCan } from "../../policy/who-can";
import { actorOf, isOfOtherType, recordOf, settingOf } from "./mapping";
import type { Found, Window } from "./paging";
import type { actionSearch, resourceSearch, subjectSearch } from "./requests";

// Each search finds exactly what an evaluation would permit.

const nothing: Found = { results: [], next: null };

export function* findSubjects(snapshot: Snapshot, search: z.output<typeof subjectSearch>, window: Window, now: number): Work<Found> {
  const { type, properties } = search.subject;
  const request = { action: search.action.name, ...recordOf(search.resource), ...settingOf(search), actorType: type, actorAttributes: properties ?? undefined };
  const { actors, next, total } = yield* whoCan(snapshot, { ...request, ...window }, now);
  return { results: actors.map(({ id }) => ({ type, id })), next, total };
}

/** `keys` are in order. */
function* permitted(keys: Iterable<string>, { limit, after }: Window, isAllowed: (key: string) => boolean, resultOf: (key: string) => object): Work<Found> {
  const found: string[] = [];
  for (const key of keys) {
    yield;
    if ((after !== undefined && key <= after) || !isAllowed(key)) continue;
    if (found.length === limit) return { results: found.map(resultOf), next: found.at(-1) ?? null };
    found.push(key);
  }
  return { results: found.map(resultOf), next: null };
}

export function* findResources(snapshot: Snapshot, search: z.output<typeof resourceSearch>, window: Window, now: number): Work<Found> {
  if (isOfOtherType(snapshot, search.subject)) return nothing;
  const { type } = search.resource;
  const subject = subjectFor(snapshot, { actor: actorOf(search.subject), ...settingOf(search) }, now);
  const isAllowed = (id: string): boolean => check(snapshot.model, subject, withKnownRecord(snapshot, { resource: type, action: search.action.name, id })).allowed;
  return yield* permitted(snapshot.where("record", "resource", type).map(({ key }) => key), window, isAllowed, (id) => ({ type, id }));
}

export function* findActions(snapshot: Snapshot, search: z.output<typeof actionSearch>, window: Window, now: number): Work<Found> {
  if (isOfOtherType(snapshot, search.subject)) return nothing;
  const subject = subjectFor(snapshot, { actor: actorOf(search.subject), ...settingOf(search) }, now);
  const isAllowed = (action: string): boolean => check(snapshot.model, subject, withKnownRecord(snapshot, { ...recordOf(search.resource), action })).allowed;
  const names = [...(snapshot.model.resources.get(search.resource.type)?.actions.keys() ?? [])].sort();
  return yield* permitted(names, window, isAllowed, (name) => ({ name }));
}
