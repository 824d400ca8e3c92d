import { Problem } from "../base/problem";
import { filter as filterSubject, type Filter, type FilterQuestion } from "../engine/filter";
import { answer, type Answer } from "./ask";
import type { Snapshot } from "./snapshot";
import { subjectFor, type Asking } from "./subject";

export type FilterRequest = Asking & FilterQuestion & { query?: string | undefined };

export function filter(snapshot: Snapshot, request: FilterRequest, now: number): Answer<Filter> {
  if (request.query) throw new Problem(400, { code: "invalid_query", detail: "A filter takes no query.", source: { pointer: "/query" } });
  const subject = subjectFor(snapshot, request, now);
  return answer(subject, filterSubject(snapshot.model, subject, request));
}
