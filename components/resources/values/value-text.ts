import type { Json } from "@/lib/base/json";
import { typeWords } from "@/lib/expr/check-operand";
import { convert, elementType, isListType, type ValueType } from "@/lib/expr/values";

/** What a box holds: a value of an attribute's type, related records as JSON, or (null) a request's value that may be anything. */
export type BoxType = ValueType | "json" | null;

export function parseJson(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

/** An empty box is a value that isn't supplied. `null` is null, and quotes make anything text. */
export function valueFrom(typed: string, type: BoxType): Json | undefined {
  const text = typed.trim();
  if (text === "") return undefined;
  const json = parseJson(text);
  if (type === "json" || json === null) return json;
  if (type === null) return json ?? text;
  if (isListType(type)) return Array.isArray(json) ? json : text.split(",").map((item) => valueFrom(item, elementType(type)) ?? "");
  if (typeof json === "string") return json;
  // A number with more digits than JavaScript keeps stays as text, which the engine reads exactly.
  const fits = type === "boolean" ? typeof json === "boolean" : (type === "integer" || type === "decimal") && typeof json === "number" && String(json) === text;
  return fits ? json : text;
}

export function textFrom(value: unknown, type: BoxType): string {
  if (value === undefined) return "";
  return typeof value === "string" && !value.includes("\n") && valueFrom(value, type) === value ? value : JSON.stringify(value);
}

const examples: Partial<Record<ValueType, string>> = { integer: "42", decimal: "19.5", boolean: "true", date: "2027-03-04", datetime: "2027-03-04T09:30:00Z", uuid: "550e8400-e29b-41d4-a716-446655440000" };

export const exampleOf = (type: ValueType): string | undefined => examples[elementType(type)];

export function flawIn(text: string, type: BoxType): string | undefined {
  if (text.trim() === "" || type === null) return undefined;
  const value = valueFrom(text, type);
  if (type === "json") return typeof value === "object" ? undefined : "This isn’t a JSON object or list.";
  if (convert(type, value) !== undefined) return undefined;
  const example = exampleOf(type);
  return `This isn’t ${typeWords(type)}.${example ? ` Write ${isListType(type) ? "each" : "it"} like \`${example}\`.` : ""}`;
}
