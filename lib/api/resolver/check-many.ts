import type { z } from "zod";
import { Problem } from "../../base/problem";
import type { Work } from "../../base/work";
import type { Verdict } from "../../engine/check";
import { check, type Answer, type CheckRequest } from "../../policy/ask";
import type { Snapshot } from "../../policy/snapshot";
import type { Recorder } from "../decisions/recorder";
import { checkRequest, parseRequest, type checkManyRequest } from "./requests";

/** Each check with the defaults filled in. */
export function checksOf({ checks, ...defaults }: z.output<typeof checkManyRequest>): CheckRequest[] {
  const hasDefaults = Object.keys(defaults).length > 0;
  return checks.map((given, i) => {
    const request = hasDefaults ? { ...defaults, ...given } : given;
    const isWhole = request.actor !== undefined && request.resource !== undefined && request.action !== undefined;
    return isWhole ? (request as CheckRequest) : parseRequest(checkRequest, request, ["checks", i]);
  });
}

/** One bad check refuses them all, so none is logged until all are answered. */
export function* checkAll(snapshot: Snapshot, checks: readonly CheckRequest[], recorder: Recorder): Work<Answer<Verdict>[]> {
  const results: Answer<Verdict>[] = [];
  try {
    for (const request of checks) if (results.push(check(snapshot, request, recorder.now)) % 8 === 0) yield;
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw new Problem(error.status, error.faults.map((fault) => ({ ...fault, source: { pointer: `/checks/${results.length}${fault.source?.pointer ?? ""}` } })));
  }
  for (const [i, verdict] of results.entries()) {
    recorder.check(checks[i] as CheckRequest, verdict);
    if (i % 8 === 0) yield;
  }
  return results;
}
