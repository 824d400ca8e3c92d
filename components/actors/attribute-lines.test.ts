import fc from "fast-check";
import { expect, test } from "vitest";
import type { JsonObject } from "@/lib/base/json";
import { attributesOf, linesOf } from "./attribute-lines";

test("attributes that are opened and saved untouched stay as they were", () => {
  const value = fc.oneof(fc.string(), fc.constantFrom("7", "true", "two\nlines", null), fc.integer(), fc.boolean(), fc.array(fc.string()), fc.record({ city: fc.string() }));
  const names = fc.oneof(fc.constantFrom("__proto__", "constructor"), fc.string().filter((name) => name.trim() !== ""));
  fc.assert(fc.property(fc.dictionary(names, value), (attributes) => {
    const read = attributesOf(linesOf(attributes as JsonObject));
    expect(JSON.stringify(read.attributes)).toBe(JSON.stringify(attributes));
    expect(read.errors.size).toBe(0);
  }), { seed: 1 });
});

test("each line that can't be read is told why, and blank lines are skipped", () => {
  const { errors } = attributesOf([
    { name: "limit", kind: "number", text: "5,000" },
    { name: "", kind: "text", text: "" },
    { name: "", kind: "text", text: "north" },
    { name: "region", kind: "text", text: "north" },
    { name: "region", kind: "text", text: "south" },
    { name: "teams", kind: "json", text: "[a]" },
    { name: "badge", kind: "number", text: "9007199254740993" },
  ]);
  expect([...errors].map(([line, error]) => `${line} ${error.split(/[,.]/)[0]}`)).toEqual([
    "0 Write a number", "2 Give this attribute a name", "4 `region` is listed twice", "5 Write JSON", "6 This number is too long to keep exactly",
  ]);
});
