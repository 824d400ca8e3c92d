import { filter as filterSubject, type Filter, type FilterQuestion } from "../engine/filter";
import { answer, type Answer } from "./ask";
import type { Snapshot } from "./snapshot";
import { subjectFor, type Asking } from "./subject";

export type FilterRequest = Asking & FilterQuestion;

export function filter(snapshot: Snapshot, request: FilterRequest, now: number): Answer<Filter> {
  const subject = subjectFor(snapshot, request, now);
  return answer(subject, filterSubject(snapshot.model, subject, request));
}
