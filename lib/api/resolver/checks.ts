import { limits } from "../../base/limits";
import { Problem } from "../../base/problem";
import { inSlices, type Work } from "../../base/work";
import { verdicts, type Verdict } from "../../engine/check";
import { check, type Answer, type CheckRequest } from "../../policy/ask";
import type { Snapshot } from "../../policy/snapshot";
import { parseJsonBody } from "../body";
import type { Recorder } from "../decisions/recorder";
import { jsonText, type Route } from "../http";
import { readCheck, readChecks } from "./read-checks";

// The busiest routes, written out so that they copy nothing.

/** Parsing comes after every wait, so that a body is decided while it is in the processor's cache, and is garbage before the next is parsed. */
function route(name: "check" | "check-many", answer: (body: unknown, snapshot: Snapshot, recorder: Recorder) => string | Promise<string>): Route {
  return {
    method: "POST",
    path: `/api/resolver/${name}`,
    level: "decide",
    fast: true,
    async handle(call) {
      const bytes = await call.request.bytes(limits.bodyBytes);
      const recorder = await call.runtime.decisions.begin(call, name);
      return jsonText(await answer(parseJsonBody(bytes), call.snapshot, recorder));
    },
  };
}

const verdictTexts = new Map<Verdict, string>(Object.values(verdicts).map((verdict) => [verdict, JSON.stringify(verdict)]));

/** One bad check refuses them all, so none is logged until all are answered. */
function* checkAll(snapshot: Snapshot, checks: readonly CheckRequest[], recorder: Recorder): Work<string> {
  const results: Answer<Verdict>[] = [];
  try {
    for (const request of checks) if (results.push(check(snapshot, request, recorder.now)) % 8 === 0) yield;
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw new Problem(error.status, error.faults.map((fault) => ({ ...fault, source: { pointer: `/checks/${results.length}${fault.source?.pointer ?? ""}` } })));
  }
  for (let i = 0; i < results.length; i++) {
    recorder.check(checks[i] as CheckRequest, results[i] as Verdict);
    if (i % 8 === 0) yield;
  }
  return `{"revision":${snapshot.revision},"results":[${results.map((verdict) => verdictTexts.get(verdict) ?? JSON.stringify(verdict)).join()}]}`;
}

export const checkRoutes: Route[] = [
  route("check", (body, snapshot, recorder) => {
    const request = readCheck(body);
    const verdict = check(snapshot, request, recorder.now);
    recorder.check(request, verdict);
    const { allowed, reason, missing, ignored } = verdict;
    return JSON.stringify({ revision: snapshot.revision, allowed, reason, missing, ignored, traceId: recorder.traceId });
  }),
  route("check-many", (body, snapshot, recorder) => inSlices(checkAll(snapshot, readChecks(body), recorder))),
];
