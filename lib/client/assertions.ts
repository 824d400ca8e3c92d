import type { Fields } from "../base/json";
import { didYouMean } from "../base/nearest";
import { judgeClaim, type Claim } from "../engine/assertion";
import type { Reason } from "../engine/check";
import type { ActionType } from "../engine/definitions";
import type { Access } from "./embedded/access";
import { Handle } from "./embedded/handle";
import { asked, GrantbookError } from "./errors";
import type { ActionName, Details, FieldName, RecordOf, ResourceName, Schema, Untyped } from "./schema";

/** An action, or any one action of a type. */
type Subject<S extends Schema<S>, R extends keyof S> = ActionName<S, R> | { type: ActionType };

/** With a record, an id or changes, an assertion is a check. Without, it asks about access to any records at all. */
export interface AssertionOptions<S extends Schema<S> = Untyped, R extends keyof S = keyof S> extends Details<S, R> {
  record?: RecordOf<S, R> | undefined;
  /** The reason that the decision must have. */
  reason?: Reason | undefined;
}

type AccessAssertion = <S extends Schema<S>, R extends ResourceName<S>>(access: Access<S>, resource: R, action: Subject<S, R>, options?: AssertionOptions<S, R>) => void;

type FieldsAssertion = <S extends Schema<S>, R extends ResourceName<S>>(
  access: Access<S>, resource: R, action: Subject<S, R>, fields: readonly FieldName<S, R>[], options?: Omit<AssertionOptions<S, R>, "reason">,
) => void;

/** A misspelt name would make `assertCannot` hold, so each is an error instead. */
function mistake(sentence: string, name = "", candidates: Iterable<string> = []): GrantbookError {
  return new GrantbookError("invalid_test", `${sentence} ${didYouMean(name, candidates) ?? ""}`.trim());
}

function assert(access: unknown, name: string, wanted: Subject<Untyped, string>, claim: Claim, options: AssertionOptions = {}): void {
  if (!(access instanceof Handle)) throw mistake("An assertion takes the result of `forActor` first. Is an `await` missing?");
  const { model } = access;
  const resource = model.resources.get(name);
  if (!resource) throw mistake(`There is no resource \`${name}\`.`, name, model.resources.keys());
  const actions = [...resource.actions].flatMap(([each, type]) => ((typeof wanted === "string" ? each === wanted : type === wanted.type) && resource.action(each)) || []);
  if (actions.length === 0) throw typeof wanted === "string" ? mistake(`\`${name}\` has no action \`${wanted}\`.`, wanted, resource.actions.keys()) : mistake(`\`${name}\` has no action of type \`${wanted.type}\`.`);
  if (claim.fields?.length === 0) throw mistake("Name at least one field.");

  // As in a policy test, the arguments stand in for those that are read from the record.
  const subject = { ...access.subjectOn(name, options), standIns: options.arguments };
  const question = { resource: name, id: options.id, record: options.record as Fields | undefined, changes: options.changes as Fields | undefined };
  const instances = actions.map((action) => ({ action, subject, question: { ...question, action: action.name } }));
  const { holds, message, explanation, warning } = asked(() => judgeClaim(model, { ...claim, reason: options.reason }, instances));
  if (!holds) throw Object.assign(new Error([message, explanation].filter(Boolean).join("\n\n")), { name: "AssertionError" });
  if (warning) console.warn(warning);
}

export const assertCan: AccessAssertion = (access, resource, action, options) => assert(access, resource, action, { kind: "assert_can" }, options as AssertionOptions);

/** It warns if it holds only because values are missing. */
export const assertCannot: AccessAssertion = (access, resource, action, options) => assert(access, resource, action, { kind: "assert_cannot" }, options as AssertionOptions);

export const assertFieldsVisible: FieldsAssertion = (access, resource, action, fields, options) =>
  assert(access, resource, action, { kind: "assert_fields_visible", fields }, options as AssertionOptions);

export const assertFieldsHidden: FieldsAssertion = (access, resource, action, fields, options) =>
  assert(access, resource, action, { kind: "assert_fields_hidden", fields }, options as AssertionOptions);
