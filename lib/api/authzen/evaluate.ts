import type { z } from "zod";
import { Problem } from "../../base/problem";
import type { Work } from "../../base/work";
import { check } from "../../engine/check";
import { withKnownRecord } from "../../policy/known-records";
import type { Snapshot } from "../../policy/snapshot";
import { subjectFor } from "../../policy/subject";
import type { Recorder } from "../decisions/recorder";
import { parseRequest } from "../resolver/requests";
import { actorOf, isOfOtherType, recordOf, settingOf } from "./mapping";
import { evaluationRequest, type Evaluation, type evaluationsRequest } from "./requests";

export interface Decision {
  decision: boolean;
  context?: object;
}

/** A permit has no context, since a caller may reject one whose context it doesn't understand. */
export function evaluate(snapshot: Snapshot, evaluation: Evaluation, recorder: Recorder): Decision {
  const isStranger = isOfOtherType(snapshot, evaluation.subject);
  const request = { actor: actorOf(evaluation.subject), action: evaluation.action.name, ...recordOf(evaluation.resource), ...settingOf(evaluation) };
  const subject = subjectFor(snapshot, request, recorder.now);
  const verdict = check(snapshot.model, isStranger ? { ...subject, refusal: "unknown_actor", holdings: [] } : subject, withKnownRecord(snapshot, request));
  recorder.check({ ...request, actorType: evaluation.subject.type }, verdict);
  return verdict.allowed ? { decision: true } : { decision: false, context: { reason: verdict.reason, missing: verdict.missing, traceId: recorder.traceId ?? undefined } };
}

const stopsAt = { execute_all: undefined, deny_on_first_deny: false, permit_on_first_permit: true };

/** An item that can't be evaluated is a deny that says why. */
export function* evaluateAll(snapshot: Snapshot, batch: z.output<typeof evaluationsRequest>, recorder: Recorder): Work<Decision[]> {
  const last = stopsAt[batch.options?.evaluations_semantic ?? "execute_all"];
  const decisions: Decision[] = [];
  for (const item of batch.evaluations ?? []) {
    const [subject, action, resource, context] = (["subject", "action", "resource", "context"] as const).map((member) => item[member] ?? batch[member] ?? undefined);
    try {
      decisions.push(evaluate(snapshot, parseRequest(evaluationRequest, { subject, action, resource, context }), recorder));
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      decisions.push({ decision: false, context: { error: { status: error.status, message: error.message } } });
    }
    if (decisions.at(-1)?.decision === last) break;
    yield;
  }
  return decisions;
}
