import type { Fields } from "../base/json";
import { missingFrom } from "../expr/missing";
import type { Truth } from "../expr/operations";
import { readerOf, type RequestValues } from "../expr/read";
import type { Scalar } from "../expr/values";
import type { Action } from "./action";
import { decisionOf, withoutInstances, type Decision } from "./decision";
import type { Model } from "./model";
import { actionIn, involvesNoRecord, recordsIn, type Question } from "./question";
import type { Subject } from "./subject";
import type { Term } from "./term";

export const reasons = [
  "unknown_resource", "unknown_action", "no_actor", "unknown_actor", "actor_disabled", "granted", "denied_by_rule", "no_permission", "missing_values", "scope_mismatch",
] as const;
export type Reason = (typeof reasons)[number];

export interface Verdict {
  readonly allowed: boolean;
  readonly reason: Reason;
  /** With `missing_values`: names such as `record.status`, `actor.department` and `tenant`. */
  readonly missing?: readonly string[];
}

export const verdicts = Object.fromEntries(reasons.map((reason) => [reason, Object.freeze({ allowed: reason === "granted", reason })])) as Record<Reason, Verdict>;

/** Kleene's `or` over the terms. */
function anyHolds(terms: readonly Term[], record: Fields, request: RequestValues): Truth {
  let result: Truth = false;
  for (const { test } of terms) {
    const truth = test(record, request);
    if (truth) return true;
    if (truth !== false && result !== undefined) result = truth;
  }
  return result;
}

export function isForOtherIds({ ids, route }: Term, record: Fields): boolean {
  const key = ids ? readerOf(route.key)(record) : undefined;
  return key !== undefined && !ids?.has(key as Scalar);
}

/** Evaluates the expression on one record, and says why it came out so. */
export function judge({ allows, denies }: Decision, record: Fields, request: RequestValues): Verdict {
  const denied = anyHolds(denies, record, request);
  if (denied) return verdicts.denied_by_rule;
  const allowed = anyHolds(allows, record, request);
  if (allowed && denied === false) return verdicts.granted;
  if (!allowed && allows.every((term) => isForOtherIds(term, record))) return verdicts.no_permission;
  if (allowed === false || (allowed !== undefined && denied !== undefined)) return verdicts.scope_mismatch;
  const open = [...(allowed === undefined ? allows : []), ...denies];
  return { allowed: false, reason: "missing_values", missing: [...new Set(open.flatMap(({ condition }) => missingFrom(condition, record, request)))] };
}

/** The verdict on a change, from those on the stored record and on the changed one. */
function together(stored: Verdict, changed: Verdict): Verdict {
  if (changed.allowed) return stored;
  if (changed.reason === "denied_by_rule") return changed;
  if (!stored.allowed && !stored.missing) return stored;
  return changed.missing ? { ...changed, missing: [...new Set([...(stored.missing ?? []), ...changed.missing])] } : verdicts.scope_mismatch;
}

export function decisionAbout(subject: Subject, action: Action, question: Question): Decision {
  const decision = decisionOf(subject, action);
  return involvesNoRecord(action, question) ? withoutInstances(decision) : decision;
}

export function check(model: Model, subject: Subject, question: Question): Verdict {
  const action = actionIn(model, question);
  if (typeof action === "string") return verdicts[action];
  const [record, changed] = recordsIn(action, question);
  if (subject.refusal) return verdicts[subject.refusal];
  const decision = decisionAbout(subject, action, question);
  const verdict = judge(decision, record, subject);
  return changed ? together(verdict, judge(decision, changed, subject)) : verdict;
}
