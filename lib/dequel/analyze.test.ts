import { describe, expect, test } from "vitest";
import { analyze } from "./analyze";
import { outlineOf, schemaFrom } from "./outline";
import { parseQuery } from "./parse";
import type { Schema } from "./schema";
import { books, now } from "./testing/library";
import { mistakeIn } from "./testing/mistake";

const outlined = schemaFrom(JSON.parse(JSON.stringify(outlineOf(books))));

test("with no schema, the tree passes through unchanged", () => {
  const query = parseQuery("reviews { stars:5 }");
  expect(analyze(query)).toBe(query);
});

describe.each<[string, Schema]>([["a resource's shape", books], ["its outline", outlined]])("the analyzer, given %s,", (_, schema) => {
  const typed = (source: string) => analyze(parseQuery(source), schema, now);

  test.each([
    ["reviews { stars:5 }", "exists", "many"],
    ["author { name:x }", "join", "one"],
    ["shelf { row:5 }", "embedded", "one"],
    ["loans.reader:x", "embedded", "many"],
  ])("makes %s an %s of %s", (source, kind, cardinality) => expect(typed(source)).toMatchObject({ kind, cardinality }));

  test.each([
    ["pages:25", 25],
    ["title:25", "25"],
    ["price:19.90", 19.9],
    ["signed:YES", true],
    ["signed:0", false],
    ["due:2024-02", { first: "2024-02-01", last: "2024-02-29" }],
    ["due:@this-month-end", { first: "2024-02-29", last: "2024-02-29" }],
    ["added:@this-year", { first: "2024-01-01", last: "2024-12-31" }],
    ["added:2024-02-10T09:00+09:00", "2024-02-10T00:00:00.000000Z"],
  ])("coerces the value of %s", (source, value) => expect(typed(source)).toMatchObject({ check: { values: [value] } }));

  test("coerces behind a path", () => {
    expect(typed("author.books.pages:>7")).toMatchObject({ query: { query: { check: { operator: ">", value: 7 } } } });
  });

  test.each([
    ["titel:x", "titel", /Did you mean `title`/],
    ["author.nmae:x", "nmae", /`author` has no field `nmae`/],
    ["constructor:x", "constructor", /has no field/],
    ["title.first:x", "title", /no fields of its own/],
    ["title { a:b }", "title", /no fields of its own/],
    ["shelf:x", "shelf", /`shelf.room:value`/],
    ["pages:many", "many", /takes a whole number/],
    ["pages:1.5", "1.5", /takes a whole number/],
    ["pages:99999999999999999999", "99999999999999999999", /takes a whole number/],
    ["due:2024-13-45", "2024-13-45", /takes a date/],
    ["due:2023-02-29", "2023-02-29", /takes a date/],
    ["signed:maybe", "maybe", /true or false/],
    ["code:12", "12", /a UUID/],
    ["title:@today", "@today", /in quotes/],
    ["title:>5", "title", /no order/],
    ["pages:*5", "pages", /can't be matched as text/],
    ["tags:*a", "tags", /is a list/],
    ["title:contains(big cat)", "cat", /no flag `cat`/],
  ])("refuses %s, marking %s", (source, marked, said) => {
    expect(mistakeIn(source, typed)).toEqual({ marked, said: expect.stringMatching(said) });
  });
});
