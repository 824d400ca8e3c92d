import { expect, test } from "vitest";
import { parsePermission, printPermission } from "@/lib/engine/permission";
import { modeOf, withMode, withScope } from "./cell-choices";

const cell = { resource: "post", action: "read" };
const grants = (...strings: string[]) => strings.map(parsePermission);
const ticking = (strings: string[], deny: boolean, scope: string, ticked = true) => withScope(grants(...strings), cell, deny, scope, ticked).map(printPermission);

test("a scope and all records replace each other", () => {
  expect(ticking(["post:*:read:"], false, "own")).toEqual(["post:*:read:own"]);
  expect(ticking(["post:*:read:own", "post:*:read:draft"], false, "always")).toEqual(["post:*:read:always"]);
});

test("unticking the last scope allows nothing, rather than everything", () => {
  expect(ticking(["post:*:read:own"], false, "own", false)).toEqual([]);
});

test("ticking a scope opens no more fields than the cell did", () => {
  expect(ticking(["post:*:read:own:public"], false, "draft")).toEqual(["post:*:read:own:public", "post:*:read:draft:public"]);
});

test("a deny with a scope is conditional", () => {
  expect(ticking(["!post:*:read:always"], true, "old")).toEqual(["!post:*:read:?old"]);
  expect(ticking(["post:*:read:always"], true, "old")).toEqual(["post:*:read:always", "!post:*:read:?old"]);
});

test("a plain deny wins the cell, whatever scope it names", () => {
  expect(modeOf(grants("post:*:read:always", "!post:*:read:old"))).toBe("deny");
  expect(modeOf(grants("post:*:read:always", "!post:*:read:?old"))).toBe("allow");
});

test("choosing allow lifts a plain deny, and keeps exceptions and narrower allows", () => {
  expect(withMode(grants("!post:*:read:", "!post:*:read:?old"), cell, "allow").map(printPermission)).toEqual(["post:*:read:always", "!post:*:read:?old"]);
  expect(withMode(grants("!post:*:read:", "post:*:read:own"), cell, "allow").map(printPermission)).toEqual(["post:*:read:own"]);
});
