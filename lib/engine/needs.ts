import type { Relation } from "../expr/shape";
import type { Condition, Field, Input } from "../expr/tree";
import { operandsOf, sourcesOf, testsOf, through } from "../expr/walk";
import type { Decision } from "./decision";
import type { Model } from "./model";
import type { Resource } from "./resource";

/** The members of an object that are read. Null is a member that nothing reads inside; a map goes into an object, or into each of a list of them. */
export type Wanted = Map<string, Wanted | null>;

export type Needs = Record<"record" | "actor" | "context" | "arguments", Wanted>;

function descend(wanted: Wanted, names: readonly string[]): Wanted {
  return names.reduce((at, name) => {
    const inner = at.get(name) ?? new Map();
    at.set(name, inner);
    return inner;
  }, wanted);
}

/** A relation's foreign key is read too, to tell whether `changes` moves the record. */
function enter(wanted: Wanted, via: readonly Relation[]): Wanted {
  if (via[0]?.kind === "join") wanted.set(via[0].from.name, null);
  return descend(wanted, via.map(({ name }) => name));
}

function addSource(needs: Needs, row: Wanted, source: Field | Input): void {
  if (source.kind === "field") enter(source.argument === undefined ? row : needs.record, source.via).set(source.attribute.name, null);
  else if (source.source !== "tenant" && source.source !== "absent") {
    const [holder, name] = [descend(needs[source.source === "arg" ? "arguments" : source.source], source.path.slice(0, -1)), source.path.at(-1) ?? ""];
    if (!holder.has(name)) holder.set(name, null);
  }
}

function add(needs: Needs, row: Wanted, condition: Condition): void {
  if ("parts" in condition) for (const part of condition.parts) add(needs, row, part);
  else if ("part" in condition) add(needs, row, condition.part);
  else if (condition.kind === "exists") add(needs, enter(row, condition.via), condition.test);
  else if ("left" in condition) for (const source of operandsOf(condition).flatMap(sourcesOf)) addSource(needs, row, source);
}

function needsOf(conditions: readonly Condition[]): Needs {
  const needs: Needs = { record: new Map(), actor: new Map(), context: new Map(), arguments: new Map() };
  for (const condition of conditions) add(needs, needs.record, condition);
  return needs;
}

/** What the grants that an actor holds read, so that a service loads a relation only when one of them needs it. */
export const needsFor = ({ allows, denies }: Decision): Needs => needsOf([...allows, ...denies].map(({ condition }) => condition));

const conditionsOf = ({ scopes }: Resource): Condition[] => [...scopes.values()].flatMap(({ read, write }) => [read, write]);

function decidingConditions(resource: Resource): Condition[] {
  const inherited = resource.through.flatMap(({ relation, parent }) => conditionsOf(parent).map((condition) => through(relation, condition)));
  return [...conditionsOf(resource), ...inherited];
}

const everything = new WeakMap<Resource, Needs>();

/** Everything that any check on the resource can read, whatever the grants. */
export function inputsOf(resource: Resource): Needs {
  let needs = everything.get(resource);
  if (needs) return needs;
  needs = needsOf(decidingConditions(resource));
  needs.record.set(resource.key.name, null);
  for (const { relation, parent } of resource.through) enter(needs.record, [relation]).set(parent.key.name, null);
  everything.set(resource, needs);
  return needs;
}

/** A search sees only the related records that the actor may read, so it also reads what their scopes do of the actor and the context. */
export function searchInputsOf({ resources }: Model, resource: Resource): Needs {
  const reached = new Set([resource]);
  for (const { shape } of reached) {
    for (const { kind, target } of shape.relations.values()) if (kind === "join") reached.add(resources.get(target.name) ?? resource);
  }
  const { actor, context } = needsOf([...reached].flatMap(decidingConditions));
  return { ...inputsOf(resource), actor, context };
}

/** The arguments that a condition refers to. */
export function argumentsIn(condition: Condition): string[] {
  const sources = testsOf(condition).flatMap(({ test }) => operandsOf(test).flatMap(sourcesOf));
  const names = sources.map((source) => (source.kind === "field" ? source.argument : ["arg", "absent"].includes(source.source) ? source.path[0] : undefined));
  return [...new Set(names)].filter((name) => name !== undefined);
}

/** The argument analyzer: for each argument, the scopes that use it, with inheritance and `write` applied. */
export function scopesByArgument({ scopes }: Resource): Map<string, string[]> {
  const users = new Map<string, string[]>();
  for (const { name, read, write } of scopes.values()) {
    for (const argument of new Set([...argumentsIn(read), ...argumentsIn(write)])) users.set(argument, [...(users.get(argument) ?? []), name]);
  }
  return users;
}
