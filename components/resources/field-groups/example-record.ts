import type { Json, JsonObject } from "@/lib/base/json";
import type { Attribute, Shape } from "@/lib/expr/shape";
import { isListType } from "@/lib/expr/values";
import { exampleOf, valueFrom } from "../values/value-text";

function exampleValue({ name, type }: Attribute): Json {
  const text = exampleOf(type) ?? (/mail/i.test(name) ? "ada@example.com" : /phone|account|card|number/i.test(name) ? "555 010 4477" : `example ${name}`);
  return valueFrom(isListType(type) ? `${text},${text}` : text, type) ?? null;
}

/** A made-up record with every field, for a preview when no record is known. */
export function exampleRecord({ attributes, relations }: Shape): JsonObject {
  const embeds = [...relations.values()].filter(({ kind }) => kind === "embed");
  return Object.fromEntries([
    ...[...attributes.values()].map((attribute) => [attribute.name, exampleValue(attribute)]),
    ...embeds.map(({ name, many, target }) => [name, many ? [exampleRecord(target)] : exampleRecord(target)]),
  ]) as JsonObject;
}
