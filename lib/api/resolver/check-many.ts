import type { z } from "zod";
import { Problem } from "../../base/problem";
import type { Work } from "../../base/work";
import type { Verdict } from "../../engine/check";
import { check, type Answer, type CheckRequest } from "../../policy/ask";
import type { Snapshot } from "../../policy/snapshot";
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

export function* checkAll(snapshot: Snapshot, checks: readonly CheckRequest[], now: number): Work<Answer<Verdict>[]> {
  const results: Answer<Verdict>[] = [];
  try {
    for (const request of checks) if (results.push(check(snapshot, request, now)) % 8 === 0) yield;
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw new Problem(error.status, error.faults.map((fault) => ({ ...fault, source: { pointer: `/checks/${results.length}${fault.source?.pointer ?? ""}` } })));
  }
  return results;
}
