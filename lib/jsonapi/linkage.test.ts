import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "../base/work";
import { pageMembers } from "./linkage";

test("walking linkage forward and back gives every member once, in order, in full pages", () => {
  fc.assert(fc.property(fc.uniqueArray(fc.string({ unit: "grapheme", maxLength: 3 }), { size: "medium" }), fc.integer({ min: 1, max: 7 }), (ids, size) => {
    const members = new Set(ids);
    const pages = [finish(pageMembers(members, size))];
    while (pages.at(-1)!.next !== null) pages.push(finish(pageMembers(members, size, pages.at(-1)!.next)));
    expect(pages.flatMap((page) => page.ids)).toEqual(ids.toSorted());
    expect(pages.length).toBe(Math.max(1, Math.ceil(ids.length / size)));
    expect(pages.map(({ prev }) => prev && finish(pageMembers(members, size, null, prev)))).toEqual([null, ...pages.slice(0, -1)]);
  }), { seed: 4 });
});

test("a cursor still divides the list after its member has gone, and an empty page leads back", () => {
  const { next } = finish(pageMembers(new Set("abcd"), 2));
  expect(finish(pageMembers(new Set("acd"), 2, next)).ids).toEqual(["c", "d"]);
  const empty = finish(pageMembers(new Set("ab"), 2, next));
  expect([empty.ids, finish(pageMembers(new Set("ab"), 2, null, empty.prev)).ids]).toEqual([[], ["a", "b"]]);
});
