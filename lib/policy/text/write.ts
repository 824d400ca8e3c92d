import type { Syntax } from "./document";
import { membersOf } from "./tree";

// Both writers give a line at a time, so that an export streams. Each entry of a list has a line of its own, which diffs well.

type Lines = Generator<string, void, void>;

const isScalar = (value: unknown): boolean => typeof value !== "object" || value === null;
const isEmpty = (value: unknown): boolean => (value instanceof Map ? value.size : Array.isArray(value) ? value.length : Object.keys(value as object).length) === 0;
const isFlat = (value: unknown): boolean => !Array.isArray(value) && !(value instanceof Map) && Object.entries(value as object).every(([key, member]) => key.length < 100 && isScalar(member));

/** Bare text has to read the same in every version of YAML, and inside brackets. */
function yamlScalar(value: unknown): string {
  if (typeof value !== "string") return JSON.stringify(value);
  if (/^[\p{L}_][\p{L}\p{N}_ ./@*=<>()':-]*$/u.test(value) && !/[ :]$|: |^(true|false|null|yes|no|on|off|y|n|e\d+|[_\d.]+)$/i.test(value)) return value;
  return JSON.stringify(value).replace(/[\x7f-\xa0\u2028\u2029\ufeff\ufffe\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** The value on one line, if that is how it is written. */
function inline(value: unknown, isItem: boolean, scalar: (value: unknown) => string): string | null {
  if (isScalar(value)) return scalar(value);
  if (isEmpty(value)) return Array.isArray(value) ? "[]" : "{}";
  if (!isItem || !isFlat(value)) return null;
  return `{${Object.entries(value as object).map(([key, member]) => `${scalar(key)}: ${scalar(member)}`).join(", ")}}`;
}

function* yamlLines(value: unknown, indent: string): Lines {
  const isList = Array.isArray(value);
  for (const [key, member] of isList ? value.entries() : (membersOf(value) ?? [])) {
    const name = isList ? "" : yamlScalar(key);
    // YAML wants a mark before a key of over 1,024 characters.
    const label = isList ? "-" : name.length > 1000 ? `? ${name}\n${indent}:` : `${name}:`;
    const text = inline(member, isList, yamlScalar);
    if (text !== null) yield `${indent}${label} ${text}\n`;
    else {
      const lines = yamlLines(member, `${indent}  `);
      yield isList ? `${indent}- ${(lines.next().value ?? "").trimStart()}` : `${indent}${label}\n`;
      yield* lines;
    }
  }
}

function* jsonLines(value: unknown, indent: string): Lines {
  const isList = Array.isArray(value);
  let separator = isList ? "[" : "{";
  for (const [key, member] of isList ? value.entries() : (membersOf(value) ?? [])) {
    const text = inline(member, isList, JSON.stringify);
    yield `${separator}\n${indent}  ${isList ? "" : `${JSON.stringify(key)}: `}${text ?? ""}`;
    if (text === null) yield* jsonLines(member, `${indent}  `);
    separator = ",";
  }
  yield `\n${indent}${isList ? "]" : "}"}${indent === "" ? "\n" : ""}`;
}

/** Writes a map that isn't empty. It may hold `Map`s. */
export const writeDocument = (value: object, syntax: Syntax): Lines => (syntax === "json" ? jsonLines(value, "") : yamlLines(value, ""));
