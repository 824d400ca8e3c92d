import type { Json } from "@/lib/base/json";
import type { Resource } from "@/lib/engine/resource";
import type { Relation } from "@/lib/expr/shape";
import type { ValueType } from "@/lib/expr/values";

/** What the record editor needs to know of a resource. */
export interface RecordFields {
  resource: string;
  key: { name: string; type: ValueType };
  fields: { name: string; type: ValueType | "json"; outline?: string }[];
}

function outlineOf({ many, target }: Relation): string {
  const row: Json = Object.fromEntries([...target.attributes.values()].slice(0, 4).map(({ name, type }) => [name, type]));
  return JSON.stringify(many ? [row] : row);
}

export function recordFieldsOf({ name: resource, key, shape }: Resource): RecordFields {
  const attributes = [...shape.attributes.values()].filter(({ name }) => name !== key.name).map(({ name, type }) => ({ name, type }));
  const related = [...shape.relations.values()].map((relation) => ({ name: relation.name, type: "json" as const, outline: outlineOf(relation) }));
  return { resource, key: { name: key.name, type: key.type }, fields: [...attributes, ...related] };
}
