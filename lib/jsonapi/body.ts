import { isFields, own, type Fields, type JsonObject } from "../base/json";
import { pointerTo } from "../base/problem";
import { malformed, quote, refusal } from "./faults";
import { isFieldName } from "./names";
import type { Identifier } from "./resource";

// The shape of request documents, whatever their type. Members that the standard doesn't define are ignored.

/** A value of a request, and where it is. */
export interface Sent<T = unknown> {
  value: T;
  pointer: string;
}

/** The ids that earlier operations of this request gave to local ids, by `type/lid`. */
export type LocalIds = Map<string, string>;

export interface ResourceBody {
  pointer: string;
  type: string;
  id: string | undefined;
  lid: string | undefined;
  attributes: [name: string, sent: Sent][];
  /** Each points at its relationship object, and holds that object's `data`. */
  relationships: [name: string, sent: Sent][];
}

export function objectAt({ value, pointer }: Sent, what: string): Fields {
  if (isFields(value)) return value;
  throw malformed(value === undefined ? null : pointer, `${what} must be a JSON object.`);
}

export function textAt(object: Fields, name: string, pointer: string): string | undefined {
  const value = own(object, name);
  if (value === undefined || typeof value === "string") return value;
  throw malformed(`${pointer}/${name}`, `\`${name}\` must be a string.`);
}

export function requiredText(object: Fields, name: string, pointer: string): string {
  const value = textAt(object, name, pointer);
  if (value === undefined) throw malformed(pointer, `\`${name}\` is missing.`);
  return value;
}

export function dataOf(object: Fields, pointer: string): Sent {
  if (!Object.hasOwn(object, "data")) throw malformed(pointer, "`data` is missing.");
  return { value: object["data"], pointer: `${pointer}/data` };
}

export function metaOf(document: Fields): JsonObject {
  const meta = own(document, "meta");
  return meta === undefined ? {} : (objectAt({ value: meta, pointer: "/meta" }, "`meta`") as JsonObject);
}

export function readResourceBody(data: Sent): ResourceBody {
  const { pointer } = data;
  const object = objectAt(data, "`data`");
  return {
    pointer,
    type: requiredText(object, "type", pointer),
    id: textAt(object, "id", pointer),
    lid: textAt(object, "lid", pointer),
    attributes: fieldsAt(object, "attributes", pointer),
    relationships: fieldsAt(object, "relationships", pointer).map(([name, sent]) => [name, linkageAt(name, sent)]),
  };
}

function linkageAt(name: string, sent: Sent): Sent {
  const object = objectAt(sent, `The relationship ${quote(name)}`);
  const links = own(object, "links");
  // A client that sends back what it read would replace all the members with their first page.
  if (isFields(links) && own(links, "next") != null) {
    const detail = `${quote(name)} holds only one page of its members. Leave it out, or send them all and no \`links.next\`.`;
    throw refusal(400, "partial_linkage", detail, `${sent.pointer}/links/next`);
  }
  return { value: dataOf(object, sent.pointer).value, pointer: sent.pointer };
}

function fieldsAt(object: Fields, section: string, pointer: string): [string, Sent][] {
  const fields = own(object, section);
  if (fields === undefined) return [];
  return Object.entries(objectAt({ value: fields, pointer: `${pointer}/${section}` }, `\`${section}\``))
    .filter(([name]) => isFieldName(name))
    .map(([name, value]) => [name, { value, pointer: pointer + pointerTo([section, name]) }]);
}

export function resolveLid(type: string, lid: string, pointer: string, lids: LocalIds): string {
  const id = lids.get(`${type}/${lid}`);
  if (id === undefined) throw malformed(`${pointer}/lid`, `No earlier operation gave one of the ${type} the local id ${quote(lid)}.`);
  return id;
}

export function readIdentifier(sent: Sent, lids: LocalIds): Sent<Identifier> {
  const { pointer } = sent;
  const object = objectAt(sent, "A resource identifier");
  const type = requiredText(object, "type", pointer);
  const lid = Object.hasOwn(object, "id") ? undefined : textAt(object, "lid", pointer);
  return { pointer, value: { type, id: lid === undefined ? requiredText(object, "id", pointer) : resolveLid(type, lid, pointer, lids) } };
}
