import fc from "fast-check";
import { expect } from "vitest";
import type { Fields } from "../../../base/json";
import { check } from "../../check";
import { GrantSet, grantOf } from "../../grant-set";
import { buildModel, findingsOf } from "../../model";
import { escapeId } from "../../permission";
import type { Subject } from "../../subject";
import { inputs, scopeOn } from "./scopes";
import { docs, folderIds, now, resources } from "./world";

const often = <T>(...choices: [number, T][]) => fc.oneof(...choices.map(([weight, value]) => ({ weight, arbitrary: fc.constant(value) })));

const target = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom("doc:*", "doc:*", "doc:*", "*:*", "folder:*") },
  { weight: 2, arbitrary: fc.constantFrom("doc:1", "doc:02", "doc:3", "doc:x", "*:7") },
  { weight: 3, arbitrary: fc.constantFrom(...folderIds).map((id) => `folder:${escapeId(id)}`) },
);
const action = often([6, "*"], [3, "read"], [2, "read*"], [1, "update"]);
const scope = often([5, "a"], [5, "b"], [3, "c"], [2, "both"], [2, "always"], [1, ""], [1, "outside"], [1, "nowhere"]);

export const allow = fc.tuple(target, action, scope).map((parts) => parts.join(":"));
export const deny = fc.tuple(target, action, scope, often([5, "?"], [1, ""])).map(([on, verb, name, mark]) => `!${on}:${verb}:${name && mark}${name}`);

/** A grant, and the tenant that it is limited to. */
export type Held = readonly [permission: string, tenant: string | null];
export const held = (permission: fc.Arbitrary<string>): fc.Arbitrary<Held> => fc.tuple(permission, often<string | null>([10, null], [1, "a"], [1, "b"]));

const values = { actor: inputs, context: inputs, tenant: often<string | null | undefined>([6, "a"], [1, null], [1, undefined]) };
export const requests = fc.record(values);

/** Scopes, grants and a request, to be asked about every doc. */
export const cases = fc.record({
  ...values,
  docScopes: fc.tuple(scopeOn(resources.doc), scopeOn(resources.doc, 1), scopeOn(resources.doc, 1)),
  folderScopes: fc.tuple(scopeOn(resources.folder, 1), scopeOn(resources.folder, 0)),
  grants: fc.tuple(fc.array(held(allow), { minLength: 1, maxLength: 5 }), fc.array(held(deny), { maxLength: 2 })).map((both) => both.flat(1)),
  action: often([5, "read"], [1, "list"], [2, "update"], [1, "create"]),
});

export type Case = typeof cases extends fc.Arbitrary<infer T> ? T : never;

export function modelOf({ docScopes: [a, b, c], folderScopes }: Pick<Case, "docScopes" | "folderScopes">) {
  const shared = { both: { inherits: ["a", "b"] }, outside: { external: true } };
  const model = buildModel({
    resources: {
      ...resources,
      doc: { ...resources.doc, scopes: { a, b, c: { where: c, write: b }, ...shared } },
      folder: { ...resources.folder, scopes: { a: folderScopes[0], b: folderScopes[1], ...shared } },
    },
  });
  expect(findingsOf(model).filter(({ severity }) => severity === "error")).toEqual([]);
  return model;
}

export function subjectOf({ grants, actor, context, tenant }: Pick<Case, "grants" | "actor" | "context" | "tenant">): Subject {
  const holdings = [...new Set(grants.map(([, only]) => only))].map((only) => ({
    grants: new GrantSet(grants.filter(([, each]) => each === only).map(([permission]) => grantOf(permission))), via: null, tenant: only, expired: false,
  }));
  return { refusal: null, holdings, actorId: "a", actor, context, tenant, now };
}

/** The ids of the docs that a check allows. */
export function checked(given: Case, records: readonly Fields[] = docs): number[] {
  const [model, subject] = [modelOf(given), subjectOf(given)];
  return records.flatMap((record, id) => (check(model, subject, { resource: "doc", action: given.action, record }).allowed ? [id] : []));
}

/** `AGREEMENT_SEED` tries other cases, and `AGREEMENT_SCALE` more of them. */
export const runs = (count: number) => ({ seed: Number(process.env.AGREEMENT_SEED ?? 1), numRuns: count * Number(process.env.AGREEMENT_SCALE ?? 1), unbiased: true });
