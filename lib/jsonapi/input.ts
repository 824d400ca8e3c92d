import { own, sameJson } from "../base/json";
import { Problem, type Fault } from "../base/problem";
import type { Scope } from "./api";
import type { LocalIds, ResourceBody, Sent } from "./body";
import { quote, refusal, schemaFaults, withHint } from "./faults";
import { attributeValue, isToOne, memberOf, relationshipsOf } from "./fields";
import { declaredName, publicName, unstyleValue } from "./names";
import { readToMany, readToOne } from "./relate";
import type { Resource, ToMany, ToOne, Writable } from "./resource";

/** A resource object on its way to being a row. */
export interface Flattened<Context> {
  /** By the row's member. */
  values: Map<string, Sent>;
  toMany: { relationship: ToMany<Context>; sent: Sent<Map<string, string>> }[];
  /** Invalid values, which are reported together. */
  faults: Fault[];
}

const isOpen = (writable: Writable = "always", row: unknown): boolean => writable === "always" || (writable === "create" && row === undefined);

function readOnly(name: string, writable: Writable | undefined, pointer: string): Problem {
  return refusal(403, "read_only", `${quote(name)} ${writable === "create" ? "can't be changed once it is set" : "is read-only"}.`, pointer);
}

function fieldAt<Field, Context>(
  scope: Scope<Context>, type: string, what: string, fields: Record<string, Field>, sent: string, pointer: string,
): [string, Field] {
  const name = declaredName(sent, Object.keys(fields), scope.api.names);
  const field = name === undefined ? undefined : own(fields, name);
  if (name !== undefined && field !== undefined) return [name, field];
  const known = Object.keys(fields).map((each) => publicName(each, scope.api.names));
  throw refusal(400, "unknown_field", withHint(`${type} have no ${what} ${quote(sent)}.`, sent, known), pointer);
}

/** `row` is what is being updated, if anything. A read-only field may come back unchanged, as from a client that edits what it read. */
export function flatten<Context>(scope: Scope<Context>, resource: Resource<Context>, body: ResourceBody, row: unknown, lids: LocalIds): Flattened<Context> {
  const flat: Flattened<Context> = { values: new Map(), toMany: [], faults: [] };
  for (const [spelt, { value: sent, pointer }] of body.attributes) {
    const [name, attribute] = fieldAt(scope, resource.type, "attribute", resource.attributes, spelt, pointer);
    const value = attribute.styled ? unstyleValue(sent, scope.api.names) : sent;
    if (attribute.get || !isOpen(attribute.writable, row)) {
      if (row !== undefined && sameJson(value, attributeValue(name, attribute, row, scope.context))) continue;
      throw readOnly(spelt, attribute.writable, pointer);
    }
    const parsed = attribute.schema.safeParse(value);
    flat.values.set(attribute.from ?? name, { value: parsed.data, pointer });
    if (!parsed.success) flat.faults.push(...schemaFaults(parsed.error, spelt, "invalid_attribute", { pointer }));
  }
  for (const [spelt, { value, pointer }] of body.relationships) {
    const [, relationship] = fieldAt(scope, resource.type, "relationship", relationshipsOf(resource), spelt, pointer);
    const data = { value, pointer: `${pointer}/data` };
    if (isToOne(relationship)) flattenToOne(flat, spelt, relationship, readToOne(relationship, data, lids), row, pointer);
    else flat.toMany.push({ relationship, sent: { value: readToMany(relationship, data, lids), pointer } });
  }
  return flat;
}

export function flattenToOne<Context>(
  flat: Flattened<Context>, name: string, relationship: ToOne, members: [string, string | null][], row: unknown, pointer: string,
): void {
  if (!isOpen(relationship.writable, row)) {
    if (row !== undefined && members.every(([member, id]) => (memberOf(row, member) ?? null) === id)) return;
    throw readOnly(name, relationship.writable, pointer);
  }
  if (relationship.required && members.every(([, id]) => id === null)) {
    flat.faults.push({ code: "required", detail: `${quote(name)} can't be empty.`, source: { pointer } });
  }
  for (const [member, value] of members) flat.values.set(member, { value, pointer });
}

/** Gives a new resource the defaults of what was left out, and notes what has none. */
export function fillDefaults<Context>(scope: Scope<Context>, resource: Resource<Context>, body: ResourceBody, flat: Flattened<Context>): void {
  const require = (name: string, section: "attributes" | "relationships"): void => {
    const pointer = body[section].length > 0 ? `${body.pointer}/${section}` : body.pointer;
    flat.faults.push({ code: "required", detail: `${quote(publicName(name, scope.api.names))} is required.`, source: { pointer } });
  };
  for (const [name, attribute] of Object.entries(resource.attributes)) {
    const member = attribute.from ?? name;
    if (attribute.get || attribute.writable === "never" || flat.values.has(member)) continue;
    const parsed = attribute.schema.safeParse(undefined);
    if (parsed.success) flat.values.set(member, { value: parsed.data ?? null, pointer: body.pointer });
    else require(name, "attributes");
  }
  for (const [name, relationship] of Object.entries(relationshipsOf(resource))) {
    if (!isToOne(relationship) || relationship.writable === "never") continue;
    const members = Object.values(relationship.one);
    if (members.some((member) => flat.values.has(member))) continue;
    if (relationship.required) require(name, "relationships");
    for (const member of members) flat.values.set(member, { value: null, pointer: body.pointer });
  }
}
