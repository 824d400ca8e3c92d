import { didYouMean } from "../base/nearest";
import { Problem } from "../base/problem";
import { classify } from "../expr/classify";
import type { Action } from "./action";
import { capabilityOf } from "./capabilities";
import { check, decisionAbout, type Reason, type Verdict } from "./check";
import { filterOf } from "./decision";
import { explain } from "./explain";
import { fieldNames } from "./field-groups";
import type { Model } from "./model";
import { recordIn, type Question } from "./question";
import { viewOf, viewOn } from "./redact";
import type { Subject } from "./subject";

// What the four assertions of a policy test mean, in a YAML file and in a service's own tests alike.

export interface Claim {
  kind: "assert_can" | "assert_cannot" | "assert_fields_visible" | "assert_fields_hidden";
  reason?: Reason | undefined;
  fields?: readonly string[] | undefined;
}

/** One action that a claim is about. */
export interface Instance {
  action: Action;
  subject: Subject;
  question: Question;
}

export interface Judgement {
  holds: boolean;
  message?: string;
  warning?: string;
  /** Of the decision that went the wrong way. */
  explanation?: string;
}

interface Case extends Instance {
  hasRecord: boolean;
  answer: Verdict;
}

const quoted = (name: string): string => `\`${name}\``;

/** With no record in hand, access to some records is enough. */
function answerTo(model: Model, { action, subject, question }: Instance, hasRecord: boolean): Verdict {
  const checked = check(model, subject, question);
  if (hasRecord || subject.refusal) return checked;
  const { access, denied, missing } = capabilityOf(subject, action);
  if (access !== "none") return { allowed: true, reason: "granted" };
  if (denied && missing.length === 0) return { allowed: false, reason: "denied_by_rule" };
  return missing.length > 0 ? { allowed: false, reason: "missing_values", missing } : { allowed: false, reason: checked.missing ? "scope_mismatch" : checked.reason };
}

function shows({ action, subject, question, hasRecord, answer }: Case, field: string): boolean {
  if (!answer.allowed) return false;
  const { resource } = action;
  const decision = decisionAbout(subject, action, question);
  const { fields } = hasRecord
    ? viewOn(resource, decision, recordIn(action, question), subject)
    : viewOf(resource, decision.allows.filter((allow) => classify(filterOf({ ...decision, allows: [allow] }, subject), resource.shape) !== "none"));
  return fields?.has(field) ?? true;
}

type Flaw = [wrong: Case | undefined, message: string] | null;

function accessFlaw({ kind, reason }: Claim, cases: Case[]): Flaw {
  const allowed = cases.find(({ answer }) => answer.allowed);
  if (kind === "assert_can" && !allowed) return [cases[0], `Expected an allow, but ${quoted(cases[0]?.action.name ?? "")} is denied (${cases[0]?.answer.reason}).`];
  if (kind === "assert_cannot" && allowed) return [allowed, `Expected a deny, but ${quoted(allowed.action.name)} is allowed${allowed.hasRecord ? "" : " on at least some records"}.`];
  const other = (allowed ? [allowed] : cases).find(({ answer }) => answer.reason !== (reason ?? answer.reason));
  return other ? [other, `Expected the reason ${reason}, but it is ${other.answer.reason}.`] : null;
}

function fieldsFlaw({ kind, fields = [] }: Claim, cases: Case[]): Flaw {
  const names = cases.slice(0, 1).flatMap(({ action }) => fieldNames(action.resource.shape));
  const stranger = fields.find((field) => !names.includes(field));
  if (stranger !== undefined) {
    const detail = `${quoted(cases[0]?.question.resource ?? "")} has no field ${quoted(stranger)}. ${didYouMean(stranger, names) ?? ""}`.trim();
    throw new Problem(422, { code: "invalid_test", detail });
  }
  const wantsVisible = kind === "assert_fields_visible";
  const wrong = fields.filter((field) => cases.some((each) => shows(each, field)) !== wantsVisible);
  if (wrong.length === 0) return null;
  const message = `Expected ${wrong.map(quoted).join(", ")} to be ${wantsVisible ? "visible" : "hidden"}, but ${wrong.length === 1 ? "it isn't" : "they aren't"}.`;
  return [cases.find(({ answer }) => answer.allowed) ?? cases[0], message];
}

/** Throws a `Problem` if the claim names a field that doesn't exist. */
export function judgeClaim(model: Model, claim: Claim, instances: readonly Instance[]): Judgement {
  const cases = instances.map((instance) => {
    const { id, record, changes } = instance.question;
    const hasRecord = [id, record, changes].some((part) => part !== undefined);
    return { ...instance, hasRecord, answer: answerTo(model, instance, hasRecord) };
  });
  const [wrong, message] = (claim.fields ? fieldsFlaw(claim, cases) : accessFlaw(claim, cases)) ?? [];
  if (message !== undefined) return { holds: false, message, ...(wrong && { explanation: explain(model, wrong.subject, wrong.question).text }) };
  const missing = new Set(cases.flatMap(({ answer }) => answer.missing ?? []));
  const isByLuck = missing.size > 0 && claim.reason === undefined && (claim.kind === "assert_cannot" || claim.kind === "assert_fields_hidden");
  return { holds: true, ...(isByLuck && { warning: `This holds only because values are missing: ${[...missing].map(quoted).join(", ")}.` }) };
}
