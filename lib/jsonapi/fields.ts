import { own, type Fields } from "../base/json";
import type { Scope } from "./api";
import { notFound } from "./faults";
import type { Attribute, CompositeId, Identifier, Members, Relationship, Resource, ToMany, ToOne } from "./resource";

export const memberOf = (row: unknown, member: string): unknown => own(row as Fields, member);
export const idOf = (row: unknown): string => String(memberOf(row, "id"));

export const isToOne = <Context>(relationship: Relationship<Context>): relationship is ToOne => "one" in relationship;

export function typesOf<Context>(relationship: Relationship<Context>): string[] {
  return isToOne(relationship) ? Object.keys(relationship.one) : [relationship.many];
}

export function relationshipsOf<Context>(resource: Resource<Context>): Record<string, Relationship<Context>> {
  return resource.relationships ?? {};
}

export function fieldNames<Context>(resource: Resource<Context>): string[] {
  return [...Object.keys(resource.attributes), ...Object.keys(relationshipsOf(resource))];
}

export function attributeValue<Context>(name: string, attribute: Attribute<Context>, row: unknown, context: Context): unknown {
  const value = attribute.get ? attribute.get(row, context) : memberOf(row, attribute.from ?? name);
  return value instanceof Date ? value.toISOString() : (value ?? null);
}

export function targetOf(relationship: ToOne, row: unknown): Identifier | null {
  for (const [type, member] of Object.entries(relationship.one)) {
    const id = memberOf(row, member);
    if (typeof id === "string" || typeof id === "number") return { type, id: String(id) };
  }
  return null;
}

export async function membersOf<Context>(relationship: ToMany<Context>, row: unknown, context: Context): Promise<Members> {
  const [members] = await relationship.members([row], context);
  return members ?? new Set();
}

export function compositeOf<Context>({ id }: Resource<Context>): CompositeId | null {
  return id !== undefined && "parts" in id ? id : null;
}

/** An id's parts, or null if it has the wrong number of them. */
export function splitId(id: string, { parts, delimiter, rest }: CompositeId): string[] | null {
  const found = id.split(delimiter);
  if (rest && found.length > parts.length) found.push(found.splice(parts.length - 1).join(delimiter));
  return found.length === parts.length ? found : null;
}

export async function findRow<Context>(scope: Scope<Context>, resource: Resource<Context>, id: string): Promise<unknown> {
  const composite = compositeOf(resource);
  if (composite !== null && splitId(id, composite) === null) return undefined;
  return (await resource.find([id], scope.context))[0];
}

export async function requireRow<Context>(scope: Scope<Context>, resource: Resource<Context>, id: string, pointer: string | null = null): Promise<unknown> {
  const row = await findRow(scope, resource, id);
  if (row === undefined) throw notFound(resource.type, id, pointer);
  return row;
}
