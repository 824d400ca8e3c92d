import { expect, test } from "vitest";
import { parsePermission } from "@/lib/engine/permission";
import { createLineReader, textOf, withCell } from "./grant-text";

const read = createLineReader();
const set = (text: string, resource: string, action: string, ...grants: string[]) => withCell(text, read(text), { resource, action }, grants.map(parsePermission));

test("lines keep their place in the text, and take their stored form", () => {
  const lines = read("post:read\n\n  post:::  \n!post:*:update:always");
  expect(lines.map(({ number, start, string }) => [number, start, string])).toEqual([[1, 0, "post:*:read:"], [3, 11, "post:::"], [4, 23, "!post:*:update:always"]]);
  expect(lines[1]?.permission).toBeNull();
});

test("a cell's grants are replaced where they stood, and nothing else is touched", () => {
  const text = "post:read:own\n\nnot a grant\npost:p1:read:\npost:*:read*:own\n!post:*:read:?old";
  expect(set(text, "post", "read", "post:*:read:always")).toBe("post:*:read:always\n\nnot a grant\npost:p1:read:\npost:*:read*:own");
});

test("a new grant goes after the others of its resource, or else last", () => {
  expect(set("a:*:read:own\nb:*:read:own", "a", "update", "a:*:update:own")).toBe("a:*:read:own\na:*:update:own\nb:*:read:own");
  expect(set("b:*:read:own\n", "a", "read", "a:*:read:own")).toBe("b:*:read:own\na:*:read:own\n");
  expect(set("", "a", "read", "a:*:read:own")).toBe("a:*:read:own");
});

test("a role's text keeps each resource's denies with its allows", () => {
  expect(textOf(["b:*:read:", "!a:*:update:", "a:*:read:", "b:*:read:"])).toBe("a:*:read:\n!a:*:update:\nb:*:read:");
});
