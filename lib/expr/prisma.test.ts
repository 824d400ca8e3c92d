import { expect, test } from "vitest";
import { book } from "../dequel/testing/library";
import { bind } from "./bind";
import { conditionOf } from "./check";
import { toPrisma } from "./prisma";

const prismaOf = (scope: string, actor = {}) => toPrisma(bind(conditionOf(scope, book), { now: 0, actor }), book);

test.each([
  ["true", {}],
  ["pages == actor.absent", { id: { in: [] } }],
  ["not (100 < pages)", { pages: { lte: 100 } }],
  ['contains(title, "5%_")', { title: { contains: "5\\%\\_" } }],
  ['author.born >= "1950-06-01"', { author: { is: { born: { gte: "1950-06-01T00:00:00.000Z" } } } }],
  ["not exists(reviews, stars == 1)", { reviews: { none: { stars: { equals: 1 } } } }],
  ['shelf.room == "east"', { OR: [{ shelf: { path: ["room"], equals: "east" } }] }],
])("%s has a `where`", (scope, where) => expect(prismaOf(scope)).toEqual({ where }));

test.each([
  ["title == author_id", /one field with another/],
  ["hour(added) > 8", /no `hour` function/],
  ['subset(tags, ["a"])', /every member of `tags`/],
  ['"a" not in tags', /not overlaps\(tags/],
  ["shelf.row > 1", /asks more of `shelf`/],
  ["pages < 1.5", /its own type/],
  ['added < "2024-01-01T00:00:00.000001Z"', /millisecond/],
  ["id in actor.ids", /30,000 values/],
])("%s has none, and says why", (scope, why) => {
  expect(prismaOf(scope, { ids: Array.from({ length: 30_001 }, (_, i) => i) })).toEqual({ unsupported: expect.stringMatching(why) });
});
