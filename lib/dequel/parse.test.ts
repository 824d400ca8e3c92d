import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseQuery } from "./parse";
import { printQuery, quote } from "./print";
import { books } from "./testing/library";
import { mistakeIn } from "./testing/mistake";
import { queryOn } from "./testing/queries";

const reading = (source: string, bareWords = false) => printQuery(parseQuery(source, { bareWords }));
const treeOf = (source: string) => JSON.stringify(parseQuery(source), (name, value) => (name === "span" ? undefined : value));

describe("the parser", () => {
  test.each([
    ["", ""],
    [" \n", ""],
    ["x:1 or y:2 z:3", "(x:1 or y:2) and z:3"],
    ["x:1 y:2 OR z:3", "x:1 and (y:2 or z:3)"],
    ["x:1 or y:2 && z:3 w:4", "x:1 or (y:2 and z:3 and w:4)"],
    ["x:1 and y:2 || z:3", "x:1 and (y:2 or z:3)"],
    ["x:1&&y:2||z:3", "x:1 and (y:2 or z:3)"],
    ["((x:1) (y:2 (z:3)))", "x:1 and y:2 and z:3"],
    ["x:1 org:acme android:9", "x:1 and org:acme and android:9"],
    ["x:1 or:2 and { y:3 } or.id:4", "x:1 and or:2 and and { y:3 } and or.id:4"],
    ["x:1 or(y:2) or-z:3", "x:1 or y:2 or -z:3"],
    ["id:user-1 mail:a+b@c.example n:-1.5 nom:Zoë line2:x path:a/b", "id:user-1 and mail:a+b@c.example and n:-1.5 and nom:Zoë and line2:x and path:a/b"],
    ["-(x:1 y:2) -parts{x:1} x:![a,b] x:!one_of(a,b)", "-(x:1 and y:2) and -parts { x:1 } and -x:[a, b] and -x:[a, b]"],
    ["- x : !^a", "--x:^a"],
    ["n:between(-3 0.5) n:!1..2 d:@yesterday..2027-03", "n:-3..0.5 and -n:1..2 and d:@yesterday..2027-03"],
    ["x:contains( a i , b ) y:ends_with(c)", "x:contains(a i, b) and y:$c"],
    ['x:null y:"null" z:"@today" w:"a..b"', 'x:null and y:"null" and z:"@today" and w:"a..b"'],
    ["x:contains y:between", "x:contains and y:between"],
    ['at:>=2027-03-04T09:30+01:00 at:<"2027-03-05T00:00Z"', "at:>=2027-03-04T09:30+01:00 and at:<2027-03-05T00:00Z"],
    ["__proto__.constructor:x", "__proto__.constructor:x"],
  ])("reads %j as %j", (source, read) => expect(reading(source)).toBe(read));

  test.each([
    ['"a\\"b"', 'a"b'],
    ['"C:\\dir\\\\file"', "C:\\dir\\\\file"],
    ['"end\\\\"', "end\\"],
  ])("takes the quoted value %s for %s", (written, text) => {
    expect(parseQuery(`x:${written}`)).toMatchObject({ test: { values: [{ kind: "text", text }] } });
  });

  test.each([
    ["x:1 draft", "draft", /needs a `:`/],
    ["x:", "", /Expected a value/],
    ["x:1 or", "", /Expected a field/],
    ["(x:1 y:2", "(", /never closed/],
    ["parts { x:1 )", ")", /Expected `}`/],
    ["x:1)", ")", /closes nothing/],
    ['x:"open', '"open', /quote is never closed/],
    ["x:[a b]", "b", /Expected `,` or `]`/],
    ["x:[]", "]", /Expected a value/],
    ["x:>soon", "soon", /isn't a number or a date/],
    ["x:a..b", "a", /isn't a number or a date/],
    ["x:@todya", "@todya", /Did you mean `@today`/],
    ["x:contians(a)", "contians", /Did you mean `contains`/],
    ["x:post:read", ":", /quotes around text with punctuation/],
    ["a.b { x:1 }", "a.b", /Nest the blocks/],
    ["x:a\0", "\0", /NUL/],
    ['x:"\ud800"', "\ud800", /surrogate/],
  ])("refuses %j, marking %j", (source, marked, said) => {
    expect(mistakeIn(source, parseQuery)).toEqual({ marked, said: expect.stringMatching(said) });
  });

  test("names its limits", () => {
    const nested = (depth: number) => `${"(".repeat(depth)}x:1${")".repeat(depth)}`;
    expect(reading(nested(64))).toBe("x:1");
    for (const source of [nested(65), `${"-".repeat(65)}x:1`, `${"a.".repeat(65)}x:1`, `${"a{".repeat(65)}x:1`, `${"x:1 or y:2 and ".repeat(65)}z:3`]) {
      expect(mistakeIn(source, parseQuery).said).toMatch(/at most 64 deep/);
    }
    expect(mistakeIn(`x:${"a".repeat(9999)}`, parseQuery).said).toMatch(/at most 10,000 characters/);
  });

  test("doesn't count a long chain of conditions as nesting", () => {
    for (const joint of [" ", " and ", " or "]) expect(parseQuery(Array(1000).fill("x:1").join(joint))).toMatchObject({ parts: { length: 1000 } });
  });

  test("accepts words with no field only when asked to", () => {
    expect(reading('ann or "van der" -bot kind:user a@b.example team-1', true)).toBe('("ann" or "van der") and -"bot" and kind:user and "a@b.example" and "team-1"');
    expect(mistakeIn("ann", parseQuery).marked).toBe("ann");
  });
});

describe("the printer", () => {
  test("writes text that parses to the same tree", () => {
    fc.assert(fc.property(queryOn(books, 3), (source) => treeOf(reading(source)) === treeOf(source)), { seed: 1, numRuns: 300 });
  });

  test("can quote any text", () => {
    const texts = fc.string({ unit: fc.constantFrom("\\", '"', "a", ".", "@", " ", "null", "(", "é", "😀", "\n", "-", "2027-03-04T09:30") });
    fc.assert(fc.property(texts, (text) => {
      expect(parseQuery(`x:${quote(text)}`)).toMatchObject({ test: { values: [{ kind: "text", text }] } });
    }), { seed: 2, numRuns: 500 });
  });
});
