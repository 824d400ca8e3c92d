import type { Api } from "../api";
import { compositeOf, isToOne, relationshipsOf, typesOf } from "../fields";
import { publicName } from "../names";
import type { Attribute, Relationship, Resource } from "../resource";
import { define, fromZod, objectOf, refTo, type Schema, type Schemas } from "./document";

const text: Schema = { type: "string" };
const anyObject: Schema = { type: "object", additionalProperties: true };
const url: Schema = { type: "string", format: "uri" };
const pageLink: Schema = { type: ["string", "null"], format: "uri" };

/** `field-groups` is `FieldGroups`. */
export const pascal = (name: string): string => publicName(name).replace(/^./, (letter) => letter.toUpperCase());

export function defineShared(schemas: Schemas): void {
  define(schemas, "Links", objectOf({ self: url, related: url, describedby: url, first: pageLink, prev: pageLink, next: pageLink, last: pageLink }));
  const source = objectOf({ pointer: text, parameter: text, header: text });
  const error = objectOf(
    { id: text, status: text, code: { ...text, description: "Stable, for programs to act on." }, title: text, detail: text, source, meta: anyObject },
    ["id", "status", "code", "title", "detail"],
  );
  define(schemas, "Errors", objectOf({ errors: { type: "array", items: error } }, ["errors"]));
  define(schemas, "IncludedResource", objectOf({ type: text, id: text, attributes: anyObject, relationships: anyObject }, ["type", "id"]));
}

export function documentOf(data: Schema): Schema {
  return objectOf({ data, included: { type: "array", items: refTo("IncludedResource") }, links: refTo("Links"), meta: anyObject }, ["data"]);
}

export const requestOf = (data: Schema): Schema => objectOf({ data, meta: anyObject }, ["data"]);

export function linkageOf<Context>(relationship: Relationship<Context>): Schema {
  const identifier = objectOf({ type: { type: "string", enum: typesOf(relationship) }, id: text }, ["type", "id"]);
  if (!isToOne(relationship)) return { type: "array", items: identifier };
  return relationship.required ? identifier : { ...identifier, type: ["object", "null"] };
}

export function canWrite<Context>(field: Attribute<Context> | Relationship<Context>, when: "create" | "update"): boolean {
  if ("many" in field) return field.change !== undefined;
  if ("get" in field) return false;
  return (field.writable ?? "always") === "always" || (field.writable === "create" && when === "create");
}

/** The resource object as it is read, created or updated. */
export function resourceSchema<Context>(api: Api<Context>, schemas: Schemas, resource: Resource<Context>, use: "read" | "create" | "update"): Schema {
  const name = pascal(resource.type) + (use === "read" ? "" : pascal(use));
  if (schemas.has(name)) return refTo(name);
  const composite = compositeOf(resource);

  function section<Field extends Attribute<Context> | Relationship<Context>>(
    fields: Record<string, Field>, schemaOf: (field: Field, name: string) => Schema, isRequired: (field: Field) => boolean,
  ): Schema {
    const used = Object.entries(fields).filter(([, field]) => use === "read" || canWrite(field, use));
    const required = used.filter(([each, field]) => use === "create" && !composite?.parts.includes(each) && isRequired(field));
    const properties = used.map(([each, field]) => [publicName(each, api.names), { ...schemaOf(field, each), ...(field.description && { description: field.description }) }]);
    return objectOf(Object.fromEntries(properties), required.map(([each]) => publicName(each, api.names)));
  }

  const attributes = section(
    resource.attributes,
    (attribute, each) => {
      const { default: fallback, ...schema } = fromZod(schemas, name + pascal(each), attribute.schema, "input");
      return { ...schema, ...(use === "create" && fallback != null && { default: fallback }), ...(!canWrite(attribute, "create") && { readOnly: true }) };
    },
    (attribute) => !attribute.schema.safeParse(undefined).success,
  );
  const relationships = section(
    relationshipsOf(resource),
    (relationship) => {
      const data = linkageOf(relationship);
      return use === "read" ? objectOf({ data, links: refTo("Links"), meta: anyObject }) : objectOf({ data }, ["data"]);
    },
    (relationship) => isToOne(relationship) && relationship.required === true,
  );

  const needsId = use !== "create" || (resource.id !== undefined && composite === null);
  const sections = Object.entries({ attributes, relationships }).filter(([, schema]) => Object.keys(schema.properties ?? {}).length > 0);
  return define(schemas, name, objectOf(
    {
      type: { type: "string", const: resource.type },
      ...((needsId || composite) && { id: { ...text, ...(composite && { description: `\`${composite.parts.join(composite.delimiter)}\`` }) } }),
      ...Object.fromEntries(sections),
      ...(use === "read" && { links: objectOf({ self: url }), meta: anyObject }),
    },
    ["type", ...(needsId ? ["id"] : []), ...sections.filter(([, schema]) => schema.required).map(([each]) => each)],
  ));
}

export function operationsSchemas(): { request: Schema; response: Schema } {
  const operation = objectOf({
    op: { type: "string", enum: ["add", "update", "remove"] },
    ref: objectOf({ type: text, id: text, lid: { ...text, description: "The `lid` of a resource that an earlier operation added." }, relationship: text }, ["type"]),
    href: { ...text, description: "In place of `ref`: the URL or path that the same request on its own would go to." },
    data: { description: "A resource object, or linkage for a relationship." },
  }, ["op"]);
  return {
    request: objectOf({ "atomic:operations": { type: "array", items: operation, minItems: 1 }, meta: anyObject }, ["atomic:operations"]),
    response: objectOf({ "atomic:results": { type: "array", items: objectOf({ data: refTo("IncludedResource") }) }, meta: anyObject }, ["atomic:results"]),
  };
}
