import { SourceError } from "../base/problem";
import { parseDatetime } from "../expr/time";
import type { TextMatch } from "../expr/tree";
import { convert, elementType, isListType, type Scalar, type ScalarType, type ValueType } from "../expr/values";
import { dynamicText, periodOf, type Period } from "./periods";
import { cite } from "./scanner";
import type { Argument, DynamicName, Ordering, Test, Value, Word } from "./syntax";

/** A value of a field's type, or on a date or datetime, a period. */
export type Point = Scalar | Period;

/** One test of one field, with its values in the field's type. */
export type Check =
  | { kind: "null" }
  | { kind: "one_of"; values: readonly Point[] }
  | { kind: "text"; operator: TextMatch | "equals"; value: string; ignoreCase: boolean }
  | { kind: "order"; operator: Ordering; value: Point }
  | { kind: "between"; low: Point; high: Point };

const booleans = new Map([["true", true], ["yes", true], ["1", true], ["false", false], ["no", false], ["0", false]]);

const expectations: Record<ScalarType, [what: string, hint: string | null]> = {
  string: ["text", "Put it in quotes to search for that text."],
  integer: ["a whole number", null],
  decimal: ["a number", null],
  boolean: ["true or false", "Write `true`, `yes` or `1`, or `false`, `no` or `0`."],
  date: ["a date", "Write a year, a month or a day, such as `2027-03-04`, or `@today`."],
  datetime: ["a date or a time", "Write a year, a month, a day or a time, such as `2027-03-04T09:30Z`, or `@today`."],
  uuid: ["a UUID", null],
};

function readPoint(value: Value, type: ScalarType, now: number): Point | undefined {
  if (type === "date" || type === "datetime") {
    const text = value.kind === "dynamic" ? dynamicText(value.text as DynamicName, now) : value.text;
    if (type === "datetime") return periodOf(text) ?? parseDatetime(text);
    return periodOf(value.kind === "dynamic" ? text.slice(0, 10) : text);
  }
  if (value.kind === "dynamic") return undefined;
  return type === "boolean" ? booleans.get(value.text.toLowerCase()) : (convert(type, value.text) as Scalar | undefined);
}

/** The types that a value of no declared type must have for `test` to say anything of it. */
export function typesAskedOf(test: Test): ValueType[] {
  if (test.kind === "order" || test.kind === "between") {
    const bounds = test.kind === "order" ? [test.value] : [test.low, test.high];
    return [bounds.every(({ text }) => convert("decimal", text) !== undefined) ? "decimal" : "datetime"];
  }
  if (test.values.some(({ kind }) => kind === "dynamic")) return ["datetime"];
  return test.kind === "one_of" && test.values.every(({ flags }) => flags.length === 0) ? ["string", "string[]"] : ["string"];
}

/** The checks that a test of the field `name` stands for. A record matches when any of them passes. */
export function coerce(test: Test, name: Word, fieldType: ValueType, now: number): Check[] {
  const type = elementType(fieldType);
  const isList = isListType(fieldType);

  function point(value: Value): Point {
    const found = readPoint(value, type, now);
    if (isList && typeof found === "object" && (type === "datetime" || found.first !== found.last)) refuse("so it takes exact values, not periods", null);
    if (found !== undefined) return found;
    const [what, hint] = expectations[type];
    const written = value.kind === "dynamic" ? `@${value.text}` : value.text;
    throw new SourceError(`${cite(name.text)} takes ${what}, which ${cite(written)} isn't.`, value.span, hint);
  }

  function refuse(why: string, hint: string | null): never {
    if (isList) throw new SourceError(`${cite(name.text)} is a list, ${why}.`, name.span, `Write ${cite(`${name.text}:value`)} to find a member.`);
    throw new SourceError(`${cite(name.text)} is ${expectations[type][0]}, ${why}.`, name.span, hint);
  }

  function text(operator: TextMatch | "equals", value: Argument): Check {
    if (fieldType !== "string") refuse("so it can't be matched as text", null);
    const unknown = value.flags.find((flag) => flag.text !== "i");
    if (unknown) throw new SourceError(`There is no flag ${cite(unknown.text)}.`, unknown.span, "The flag `i` ignores case. Put text with spaces in quotes.");
    return { kind: "text", operator, value: String(point(value)), ignoreCase: value.flags.length > 0 };
  }

  if (test.kind === "text") return test.values.map((value) => text(test.operator, value));
  if (test.kind === "one_of") {
    const checks = test.values.filter((value) => value.flags.length > 0).map((value) => text("equals", value));
    const plain = test.values.filter((value) => value.flags.length === 0);
    const values = plain.filter((value) => value.kind !== "null").map(point);
    if (values.length > 0) checks.push({ kind: "one_of", values });
    if (values.length < plain.length) checks.push({ kind: "null" });
    return checks;
  }
  if (!["integer", "decimal", "date", "datetime"].includes(fieldType)) {
    refuse("which has no order", type === "string" ? "Use `^` for starts with, or `*` for contains." : null);
  }
  return [test.kind === "order" ? { ...test, value: point(test.value) } : { kind: "between", low: point(test.low), high: point(test.high) }];
}
