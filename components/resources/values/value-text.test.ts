import fc from "fast-check";
import { expect, test } from "vitest";
import { flawIn, textFrom, valueFrom } from "./value-text";

test("any text comes back from its box unchanged", () => {
  const texts = fc.oneof(fc.string(), fc.constantFrom("null", "", " a", '"a"', "7", "true", "a\nb"));
  fc.assert(fc.property(texts, fc.constantFrom("string" as const, null), (text, type) => valueFrom(textFrom(text, type), type) === text), { seed: 1 });
});

test.each([
  ["", "string", undefined],
  ["null", "integer", null],
  ["7", "string", "7"],
  ["7", "integer", 7],
  ["9007199254740993", "integer", "9007199254740993"],
  ["a, b", "string[]", ["a", "b"]],
  ["1, 2", "integer[]", [1, 2]],
  ["[]", "string[]", []],
] as const)("%j in a box for %s", (text, type, value) => {
  expect(valueFrom(text, type)).toEqual(value);
});

test("a value that isn't of its type is told how to be", () => {
  expect(flawIn("tomorrow", "date")).toBe("This isn’t a date. Write it like `2027-03-04`.");
  expect(flawIn("[{", "json")).toBe("This isn’t a JSON object or list.");
});
