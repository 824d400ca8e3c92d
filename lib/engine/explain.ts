import { own, type Fields } from "../base/json";
import { classify, type Access } from "../expr/classify";
import { print } from "../expr/print";
import { readerOf } from "../expr/read";
import type { Action } from "./action";
import { check, decisionAbout, type Verdict } from "./check";
import { filterOf, type Decision } from "./decision";
import { evaluateGrants, type EvaluatedPermission } from "./explain-grants";
import { summaryOf, textOf } from "./explain-text";
import { fieldNames } from "./field-groups";
import type { Model } from "./model";
import { argumentsIn } from "./needs";
import { actionIn, involvesNoRecord, recordsIn, type Question } from "./question";
import { viewOn } from "./redact";
import type { Subject } from "./subject";

/** Where an argument that a matching grant uses got its value. */
export interface ArgumentResolution {
  name: string;
  /** The path along which it is read from the record. Null if it comes from the request. */
  fromPath: string | null;
  supplied: boolean;
  value: unknown;
  /** The request gave a value for an argument that is read from the record. */
  ignoredGiven: boolean;
}

export interface Explanation extends Verdict {
  decision: "allow" | "deny";
  /** The verdict in a sentence. */
  summary: string;
  matchingPermissions: EvaluatedPermission[];
  /** The matching ones first, then the others that the actor holds. */
  evaluatedPermissions: EvaluatedPermission[];
  /** How many more grants the actor holds, which say no more about the decision than those listed. */
  omitted: number;
  /** The decision as a filter, with the request's values filled in, and what that filter lets through. */
  scopeFilter: string;
  access: Access;
  /** What an allowed reader sees of the record. Null unless a read is allowed. */
  fields: { groups: string[]; visible: string[]; hidden: string[]; masked: string[] } | null;
  arguments: ArgumentResolution[];
  text: string;
}

function fieldsOf({ resource }: Action, decision: Decision, record: Fields, subject: Subject): Explanation["fields"] {
  const { fields, masks } = viewOn(resource, decision, record, subject);
  const held = decision.allows.filter(({ test }) => fields && test(record, subject));
  const names = fieldNames(resource.shape);
  return {
    groups: [...new Set(held.flatMap(({ fieldGroup }) => fieldGroup ?? []))],
    visible: names.filter((name) => fields?.has(name) ?? true),
    hidden: names.filter((name) => fields && !fields.has(name)),
    masked: [...masks.keys()],
  };
}

function argumentsOf({ resource, name: action }: Action, { allows, denies }: Decision, record: Fields, subject: Subject): ArgumentResolution[] {
  const used = new Set([...allows, ...denies].flatMap(({ route, rest }) => (route.relation ? [] : argumentsIn(rest))));
  return [...used].map((name) => {
    const given = own(subject.arguments ?? {}, name);
    const field = resource.fromPaths.get(name);
    const { fromPath = null, forActions } = own(resource.definition.arguments ?? {}, name) ?? {};
    const value = !field ? given : (forActions?.includes(action) ?? true) ? readerOf(field)(record, subject) : undefined;
    return { name, fromPath, supplied: value !== undefined, value: value ?? null, ignoredGiven: field !== undefined && given !== undefined };
  });
}

type Workings = Omit<Explanation, keyof Verdict | "decision" | "summary" | "text">;

function workingsOf(subject: Subject, action: Action, question: Question, allowed: boolean): Workings {
  const records = recordsIn(action, question);
  const decision = decisionAbout(subject, action, question);
  const filter = filterOf(decision, subject);
  const { shape } = action.resource;
  const { entries, omitted } = evaluateGrants({ subject, action, records, noRecord: involvesNoRecord(action, question) });
  return {
    matchingPermissions: entries.filter(({ matched }) => matched),
    evaluatedPermissions: entries,
    omitted,
    scopeFilter: print(filter, { shape, listLimit: 100 }),
    access: classify(filter, shape),
    fields: allowed && action.type === "read" ? fieldsOf(action, decision, records[0], subject) : null,
    arguments: argumentsOf(action, decision, records[0], subject),
  };
}

export function explain(model: Model, subject: Subject, question: Question): Explanation {
  const verdict = check(model, subject, question);
  const action = actionIn(model, question);
  const workings: Workings = typeof action === "string"
    ? { matchingPermissions: [], evaluatedPermissions: [], omitted: 0, scopeFilter: "false", access: "none", fields: null, arguments: [] }
    : workingsOf(subject, action, question, verdict.allowed);
  const summary = summaryOf(model, subject, question, verdict, workings.matchingPermissions);
  const explanation = { ...verdict, decision: verdict.allowed ? ("allow" as const) : ("deny" as const), summary, ...workings };
  return { ...explanation, text: textOf(subject, question, explanation) };
}
