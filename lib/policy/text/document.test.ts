import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { finish } from "../../base/work";
import { parseDocument, type Syntax } from "./document";
import type { Layout } from "./tree";
import { writeDocument } from "./write";
import { parseYaml } from "./yaml";

const layout: Layout = { isLarge: () => false, typeAt: (path) => (path[0] === "ids" ? "text" : "any") };
const read = (text: string, syntax: Syntax = "yaml") => finish(parseDocument(text, syntax, layout)).value;
const inPieces = (text: string, length: number) => finish(parseYaml(text, layout, length));
const json = JSON.stringify;

const awkward = fc.oneof(
  fc.constantFrom("__proto__", "<<", "007", "true", "no", "~", "", " a", "a ", "a: b", "a #b", "!a", "*a", "- a", "a:", "1e3", "a\nb\n", "---", "\u2028", "\u0085", "\ufeff", "k".repeat(1100)),
  fc.string({ unit: "grapheme", maxLength: 6 }),
  fc.string({ maxLength: 6 }),
);
const { map: maps } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 4 }, awkward, fc.oneof(fc.integer(), fc.boolean(), fc.constantFrom(null, 1.5, 1e21, 1e-7)), fc.array(tie("value"), { maxLength: 4 }), tie("map")),
  map: fc.array(fc.tuple(awkward, tie("value")), { minLength: 1, maxLength: 4 }).map((entries) => Object.fromEntries(entries) as object),
}));
const runs = { seed: 8, numRuns: 300 };

test.each(["json", "yaml"] as const)("whatever is written as %s is read back the same", (syntax) => {
  fc.assert(fc.property(maps, (value) => json(read([...writeDocument(value, syntax)].join(""), syntax)) === json(value)), runs);
});

test("other parsers read what is written", () => {
  fc.assert(
    fc.property(maps, (value) => {
      expect(json(JSON.parse([...writeDocument(value, "json")].join("")))).toBe(json(value));
      expect(json(parse([...writeDocument(value, "yaml")].join("")))).toBe(json(value));
    }),
    runs,
  );
});

test("YAML means the same wherever it is cut into pieces", () => {
  const styles = fc.record({ indentSeq: fc.boolean(), indent: fc.integer({ min: 2, max: 4 }), directives: fc.boolean(), collectionStyle: fc.constantFrom("any" as const, "any" as const, "flow" as const) });
  fc.assert(
    fc.property(maps, styles, fc.integer({ min: 1, max: 60 }), (value, style, length) => {
      const text = stringify(value, { ...style, merge: true, lineWidth: 20 });
      let whole: unknown;
      try {
        whole = inPieces(text, Infinity);
      } catch {
        expect(() => inPieces(text, length)).toThrow();
        return;
      }
      expect(json(inPieces(text, length))).toBe(json(whole));
    }),
    runs,
  );
});

test("comments, anchors and merges reach across pieces", () => {
  const text = "# top\n---\nroles: # note\n# flush\n  a: &base\n    x: [1,\n      2\n    ]\n\n  b:\n    <<: *base\n    y: |\n      # kept\n      - z\nlist:\n- *base\n- 3\n...\n";
  const value = { roles: { a: { x: [1, 2] }, b: { y: "# kept\n- z\n", x: [1, 2] } }, list: [{ x: [1, 2] }, 3] };
  for (const length of [1, 10, 30, 60, Infinity]) expect(inPieces(text, length)).toEqual(value);
});

test("unquoted ids are never retyped", () => {
  expect(read("ids: [007, 12, true, 1.10, 2030-01-01]\n007: [007, 12, true, no, 12345678901234567890, +4420]")).toEqual({
    ids: ["007", "12", "true", "1.10", "2030-01-01"],
    "007": ["007", 12, true, "no", "12345678901234567890", "+4420"],
  });
});

describe("a file is refused, with the line and column, for", () => {
  const laughs = `a0: &a0 [${"x".repeat(500)}]\n${Array.from({ length: 40 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join("\n")}`;
  test.each<[string, Syntax, string, RegExp]>([
    ["a duplicate key", "json", '{"a": {\n "b": 1,\n "\\u0062": 2}}', /^Line 3, column 2: The key `b` appears twice/],
    ["a duplicate key", "yaml", 'a:\n  7: 1\n  "7": 2', /^Line 3, column 3: The key `7` appears twice/],
    ["a duplicate key in another piece", "yaml", `a:\n${Array.from({ length: 2000 }, (_, i) => `  k${i}: 1\n`).join("")}  k0: 2`, /^Line 2002, column 3: The key `k0`/],
    ["a trailing comma", "json", '{"a": [1,]}', /^Line 1, column 10: Expected a value/],
    ["being cut short", "json", '{"a": [1', /the file ends here/],
    ["text after the end", "json", "{} {}", /^Line 1, column 4/],
    ["a number that would lose digits", "json", '{"a": 12345678901234567891}', /Put it in quotes/],
    ["deep nesting", "json", "[".repeat(100_000), /^Line 1, column 65: .* 64 levels/],
    ["deep nesting", "yaml", "[".repeat(100_000), /64 levels/],
    ["an unquoted deny", "yaml", "p:\n  - !post:*:read:always\n", /^Line 2, .*as a tag\. Put a value in quotes/],
    ["an unquoted wildcard", "yaml", "p:\n  - *:*:*:always\n", /^Line 2, .*Put a value in quotes/],
    ["an unquoted share", "yaml", "permission: post:p1:read:\n", /^Line 1, .*Put a value in quotes/],
    ["a tab", "yaml", "a:\n\tb: 1", /^Line 2, .*has a tab/],
    ["two documents", "yaml", "a: 1\n---\nb: 2", /^Line 3, .*second YAML document/],
    ["aliases that multiply", "yaml", laughs, /aliases expand/],
    ["an alias inside its anchor", "yaml", "a: &a [*a]", /64 levels/],
  ])("%s in %s", (_, syntax, text, message) => expect(() => read(text, syntax)).toThrow(message));
});

test.each<[Syntax, string]>([["yaml", "a:\n  x/y:\n    - 1\n    - 2"], ["json", '{"a":\n  {"x/y":\n     [1,\n      2]}}']])("a pointer into %s is given its line and column", (syntax, text) => {
  const [fault] = finish(finish(parseDocument(text, syntax, layout)).locate([{ code: "x", detail: "", source: { pointer: "/a/x~1y/1" } }]));
  expect(fault).toMatchObject({ meta: { line: 4, column: 7 } });
});
