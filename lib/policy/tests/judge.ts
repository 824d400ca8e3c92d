import type { Action } from "../../engine/action";
import { capabilityOf } from "../../engine/capabilities";
import { check, decisionAbout, type Verdict as Answer } from "../../engine/check";
import { filterOf } from "../../engine/decision";
import { explain } from "../../engine/explain";
import { fieldNames } from "../../engine/field-groups";
import type { Model } from "../../engine/model";
import { recordIn, type Question } from "../../engine/question";
import { viewOf, viewOn } from "../../engine/redact";
import type { Subject } from "../../engine/subject";
import { classify } from "../../expr/classify";
import { withKnownRecord } from "../known-records";
import { quoted } from "../schemas";
import type { Snapshot } from "../snapshot";
import type { PolicyTest, Suite } from "./read";
import { actionsFor, argumentsFor, modelFor, subjectOf, unknown } from "./setting";

export interface Verdict {
  holds: boolean;
  message?: string;
  warning?: string;
  /** Of the decision that went the wrong way. */
  explanation?: string;
}

interface Case {
  action: Action;
  subject: Subject;
  question: Question;
  hasRecord: boolean;
  answer: Answer;
}

/** With no record in hand, access to some records is enough. */
function answerTo(model: Model, { action, subject, question, hasRecord }: Omit<Case, "answer">): Answer {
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

function accessFlaw({ kind, reason }: PolicyTest, cases: Case[]): Flaw {
  const allowed = cases.find(({ answer }) => answer.allowed);
  if (kind === "assert_can" && !allowed) return [cases[0], `Expected an allow, but ${quoted(cases[0]?.action.name ?? "")} is denied (${cases[0]?.answer.reason}).`];
  if (kind === "assert_cannot" && allowed) return [allowed, `Expected a deny, but ${quoted(allowed.action.name)} is allowed${allowed.hasRecord ? "" : " on at least some records"}.`];
  const other = (allowed ? [allowed] : cases).find(({ answer }) => answer.reason !== (reason ?? answer.reason));
  return other ? [other, `Expected the reason ${reason}, but it is ${other.answer.reason}.`] : null;
}

function fieldsFlaw({ kind, fields = [] }: PolicyTest, cases: Case[]): Flaw {
  const names = cases.slice(0, 1).flatMap(({ action }) => fieldNames(action.resource.shape));
  const stranger = fields.find((field) => !names.includes(field));
  if (stranger !== undefined) throw unknown(`${quoted(cases[0]?.question.resource ?? "")} has no field ${quoted(stranger)}.`, stranger, names);
  const wantsVisible = kind === "assert_fields_visible";
  const wrong = fields.filter((field) => cases.some((each) => shows(each, field)) !== wantsVisible);
  if (wrong.length === 0) return null;
  const message = `Expected ${wrong.map(quoted).join(", ")} to be ${wantsVisible ? "visible" : "hidden"}, but ${wrong.length === 1 ? "it isn't" : "they aren't"}.`;
  return [cases.find(({ answer }) => answer.allowed) ?? cases[0], message];
}

/** Throws a `Problem` if the test names something that doesn't exist. */
export function judge(snapshot: Snapshot, actors: Suite["actors"], test: PolicyTest, now: number): Verdict {
  const { id, record, changes } = test;
  const model = modelFor(snapshot, test);
  const actor = subjectOf(snapshot, actors, test, test.now === undefined ? now : Date.parse(test.now));
  const cases = actionsFor(model, test).map((action) => {
    const question = withKnownRecord(snapshot, { resource: action.resource.name, action: action.name, id, record, changes });
    const asked = { action, question, subject: { ...actor, arguments: argumentsFor(snapshot, test, action) }, hasRecord: [id, record, changes].some((part) => part !== undefined) };
    return { ...asked, answer: answerTo(model, asked) };
  });

  const [wrong, message] = (test.fields ? fieldsFlaw(test, cases) : accessFlaw(test, cases)) ?? [];
  if (message !== undefined) return { holds: false, message, ...(wrong && { explanation: explain(model, wrong.subject, wrong.question).text }) };
  const missing = new Set(cases.flatMap(({ answer }) => answer.missing ?? []));
  const isByLuck = missing.size > 0 && test.reason === undefined && (test.kind === "assert_cannot" || test.kind === "assert_fields_hidden");
  return { holds: true, ...(isByLuck && { warning: `This holds only because values are missing: ${[...missing].map(quoted).join(", ")}.` }) };
}
