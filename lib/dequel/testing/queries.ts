import fc from "fast-check";
import type { ValueType } from "../../expr/values";
import { quote } from "../print";
import type { Schema } from "../schema";

export const sampleTexts = ["", "a", "A", "ab", "Ab c", "50%", "5_0", "a\\", 'say "hi"', "it's", "null", "José", "JOSÉ"];
export const sampleCodes = ["0b1f6f0e-8a43-4c55-9d11-3f2a5b7c9e01", "7c2e1d90-55aa-4b0c-8e67-d41f09a3b6c2"];

const periods = ["2023", "2024", "2024-02", "2024-02-10", "2024-02-29", "9999", "0001", "@today", "@yesterday", "@this-month", "@this-month-end", "@now"];
const samples: Partial<Record<ValueType, string[]>> = {
  string: sampleTexts.map(quote),
  "string[]": sampleTexts.map(quote),
  integer: ["-1", "0", "1", "2", "5", "9007199254740993"],
  "integer[]": ["0", "1", "9007199254740993"],
  decimal: ["-1.5", "0", "0.10", "2", "19.99"],
  boolean: ["true", "NO", "1"],
  date: periods,
  datetime: [...periods, "2024-02-10T00:00Z", "2024-02-11T08:59:59.999+09:00"],
  uuid: sampleCodes.map((code) => code.toUpperCase()),
};

function testOf(type: ValueType) {
  const value = fc.constantFrom(...(samples[type] ?? []));
  const orNull = fc.oneof({ weight: 4, arbitrary: value }, { weight: 1, arbitrary: fc.constant("null") });
  const tests = [orNull, fc.array(orNull, { minLength: 1, maxLength: 3 }).map((values) => `[${values.join(", ")}]`)];
  if (type === "string") {
    tests.push(fc.tuple(fc.constantFrom("*", "^", "$"), value).map((parts) => parts.join("")));
    tests.push(fc.tuple(fc.constantFrom("contains", "starts_with", "ends_with", "one_of"), value, value).map(([name, a, b]) => `${name}(${a} i, ${b})`));
  }
  if (["integer", "decimal", "date", "datetime"].includes(type)) {
    tests.push(fc.tuple(fc.constantFrom("<", "<=", ">", ">="), value).map((parts) => parts.join("")));
    tests.push(fc.tuple(value, value).map((ends) => ends.join("..")));
  }
  return fc.tuple(fc.constantFrom("", "", "!"), fc.oneof(...tests)).map((parts) => parts.join(""));
}

const lazily = (make: () => fc.Arbitrary<string>) => fc.constant(null).chain(make);

function matchOn(schema: Schema, depth: number): fc.Arbitrary<string> {
  return fc.constantFrom(...schema.names).chain((name) => {
    const member = schema.resolve(name);
    if (member?.kind === "field") return testOf(member.type).map((test) => `${name}:${test}`);
    if (!member || member.kind === "refused" || depth <= 0 || member.schema.names.length === 0) return fc.constant(`${name}:null`);
    return matchOn(member.schema, depth - 1).map((rest) => `${name}.${rest}`);
  });
}

/** Valid queries on a schema, using every part of the language. */
export function queryOn(schema: Schema, depth = 2): fc.Arbitrary<string> {
  if (depth === 0) return matchOn(schema, 1);
  const inner = lazily(() => queryOn(schema, depth - 1));
  const blocks = schema.names.flatMap((name) => {
    const member = schema.resolve(name);
    if (!member || !("schema" in member) || member.schema.names.length === 0) return [];
    return [lazily(() => queryOn(member.schema, depth - 1)).map((query) => `${name} { ${query} }`)];
  });
  return fc.oneof(
    matchOn(schema, 2),
    fc.tuple(inner, fc.constantFrom(" ", " or ", " || ", " AND "), inner).map((parts) => parts.join("")),
    inner.map((query) => `-(${query})`),
    blocks.length > 0 ? fc.oneof(...blocks) : inner,
  );
}
