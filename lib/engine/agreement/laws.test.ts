import fc from "fast-check";
import { expect, test } from "vitest";
import { isFields, type Fields } from "../../base/json";
import { print } from "../../expr/print";
import { check } from "../check";
import { parsePermission, printPermission } from "../permission";
import { allow, cases, checked, deny, held, modelOf, runs, subjectOf, type Case } from "./testing/cases";
import { scopeOn } from "./testing/scopes";
import { docs, resources, scopeOnDoc, shape } from "./testing/world";

/** Asserts that the narrower case allows nothing that the wider one doesn't, and that it often allows less. */
function neverWidens<T>(change: fc.Arbitrary<T>, compare: (given: Case, by: T) => [wider: number[], narrower: number[]]) {
  let narrowed = 0;
  const settings = runs(200);
  fc.assert(fc.property(cases, change, (given, by) => {
    const [wider, narrower] = compare(given, by);
    expect(narrower.filter((id) => !wider.includes(id))).toEqual([]);
    if (narrower.length < wider.length) narrowed++;
  }), settings);
  expect(narrowed / settings.numRuns).toBeGreaterThan(0.05);
}

test("with no allow, nothing is allowed", () => {
  fc.assert(fc.property(cases, (given) => {
    expect(checked({ ...given, grants: given.grants.filter(([permission]) => permission.startsWith("!")) })).toEqual([]);
  }), runs(50));
});

test("the order of grants and their repeats change no answer, nor its reason", () => {
  const reasons = (given: Case) => {
    const [model, subject] = [modelOf(given), subjectOf(given)];
    return docs.map((record) => check(model, subject, { resource: "doc", action: given.action, record }).reason);
  };
  fc.assert(fc.property(cases, fc.gen(), (given, draw) => {
    const twice = [...given.grants, ...given.grants];
    expect(reasons({ ...given, grants: draw(fc.shuffledSubarray, twice, { minLength: twice.length }) })).toEqual(reasons(given));
  }), runs(150));
});

test("adding a deny never grants", () => {
  neverWidens(held(deny), (given, extra) => [checked(given), checked({ ...given, grants: [...given.grants, extra] })]);
});

test("adding an allow never revokes", () => {
  neverWidens(held(allow), (given, extra) => [checked({ ...given, grants: [...given.grants, extra] }), checked(given)]);
});

/** Drops members at any depth. It copies lazily, since the records refer to each other. */
function without(names: readonly string[], value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => without(names, item));
  return isFields(value) ? new Proxy(value, { get: (fields, name: string) => (names.includes(name) ? undefined : without(names, fields[name])) }) : value;
}

test("leaving out part of a record never grants", () => {
  neverWidens(fc.shuffledSubarray([...shape.attributes.keys(), ...shape.relations.keys()], { minLength: 1, maxLength: 8 }), (given, names) => [
    checked(given), checked(given, without(names, docs) as Fields[]),
  ]);
});

test("leaving out the actor's attributes, the context or the tenant never grants", () => {
  neverWidens(fc.subarray(["actor", "context", "tenant"], { minLength: 2 }), (given, names) => [
    checked(given), checked({ ...given, ...Object.fromEntries(names.map((name) => [name, undefined])) }),
  ]);
});

test("an update is allowed only if the record is, both before and after its changes", () => {
  fc.assert(fc.property(cases, fc.constantFrom(...docs), (some, other) => {
    const given = { ...some, action: "update" };
    const [model, subject] = [modelOf(given), subjectOf(given)];
    const [before, after] = [checked(given), checked(given, docs.map(({ id }) => ({ ...other, id })))];
    const allowed = docs.filter((record) => check(model, subject, { resource: "doc", action: "update", record, changes: { ...other, id: record.id } }).allowed);
    expect(allowed.map(({ id }) => id)).toEqual(before.filter((id) => after.includes(id)));
  }), runs(100));
});

test("a printed scope parses to the same tree", () => {
  // Shapes refer to each other, and are the same objects anyway.
  const treeOf = (source: string) => JSON.stringify(scopeOnDoc(source), (name, value) => (name === "target" ? value.name : value));
  fc.assert(fc.property(scopeOn(resources.doc), (scope) => {
    expect(treeOf(print(scopeOnDoc(scope), { shape }))).toBe(treeOf(scope));
  }), runs(1000));
});

test("a printed permission parses to the same parts, whatever its id", () => {
  const id = fc.string({ unit: fc.constantFrom(":", "*", "%", " ", "!", "?", "3A", "25", "20", "a", "é", "😀"), minLength: 1 });
  fc.assert(fc.property(fc.oneof(allow, deny), fc.option(id), (string, instanceId) => {
    const permission = { ...parsePermission(string), instanceId };
    expect(parsePermission(printPermission(permission))).toEqual(permission);
  }), runs(1000));
});
