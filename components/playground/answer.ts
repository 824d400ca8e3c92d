import { parseRequest, checkRequest } from "@/lib/api/resolver/requests";
import { Problem } from "@/lib/base/problem";
import type { Explanation } from "@/lib/engine/explain";
import { explain, type Answer, type CheckRequest } from "@/lib/policy/ask";
import type { Moment } from "@/lib/store/history/past";
import { bodyOf, type RequestTexts } from "./request";

export type Outcome =
  | { kind: "incomplete" }
  | { kind: "refused"; message: string }
  | { kind: "answered"; request: CheckRequest; explanation: Answer<Explanation> };

/** What the resolver says to the request in the playground's URL. */
export function answerTo(texts: RequestTexts, { snapshot, now }: Moment): Outcome {
  const body = bodyOf(texts);
  if (!body) return { kind: "incomplete" };
  try {
    const request = parseRequest(checkRequest, body);
    return { kind: "answered", request, explanation: explain(snapshot, request, now) };
  } catch (error) {
    if (error instanceof Problem && error.status === 400) return { kind: "refused", message: error.message };
    throw error;
  }
}
