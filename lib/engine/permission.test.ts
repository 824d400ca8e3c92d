import { describe, expect, test } from "vitest";
import { attempt, SourceError } from "../base/problem";
import { grantOf } from "./grant-set";
import { matchesAction, matchesResource, normalPermission, parsePermission, printPermission } from "./permission";
import { readingOf } from "./reading";

const plain = { deny: false, resource: "post", instanceId: null, action: "read", scope: null, conditional: false, fieldGroup: null };

describe("a permission string", () => {
  test.each([
    ["post:*:read:own", { scope: "own" }],
    ["post:*:read:own:public", { scope: "own", fieldGroup: "public" }],
    ["post:p1:read:", { instanceId: "p1" }],
    ["!post:*:read:always", { deny: true, scope: "always" }],
    ["!post:*:read:?archived", { deny: true, scope: "archived", conditional: true }],
    ["*:*:*:all", { resource: "*", action: "*", scope: "all" }],
    ["post:*:read*:", { action: "read*" }],
    ["post:%20a%3Ab%2A%25%20:read:", { instanceId: " a:b*% " }],
    ["post:%2A:read:", { instanceId: "*" }],
    ["__proto__:*:constructor:", { resource: "__proto__", action: "constructor" }],
  ])("%s parses, and prints as it was written", (string, parts) => {
    expect(parsePermission(string)).toEqual({ ...plain, ...parts });
    expect(printPermission(parsePermission(string))).toBe(string);
  });

  test.each([
    ["post:read", "post:*:read:"],
    ["post:read:own", "post:*:read:own"],
    [" ! post : * : read : all ", "!post:*:read:all"],
    ["post:*:@read:own", "post:*:read*:own"],
    ["post:*:read:own:", "post:*:read:own"],
    ["post:a%3ab:read:", "post:a%3Ab:read:"],
    ["post:50%off:read:", "post:50%25off:read:"],
  ])("%j is stored as %s", (string, normal) => expect(normalPermission(string)).toBe(normal));

  test.each([
    ["post", 0, "at least a resource and an action"],
    [":*:read:", 0, "resource is empty"],
    ["post::read:", 5, "instance is empty"],
    ["post:*::", 7, "action is empty"],
    ["!!post:*:read:", 1, 'can\'t hold "!"'],
    ["po*:*:read:", 2, 'can\'t hold "*"'],
    ["post:*:read:*", 12, 'can\'t hold "*"'],
    ["post:*:read:?own", 12, "Only a deny"],
    ["!post:*:read:?", 13, "scope is empty"],
    ["a:b:c:d:e:f", 9, "at most five parts"],
    ["post:a\0:read:", 5, "NUL"],
    [`post:${"x".repeat(1000)}:read:`, 1000, "at most 1,000"],
  ])("is refused, with the place: case %#", (string, start, message) => {
    const error = attempt(() => parsePermission(string));
    expect(error).toBeInstanceOf(SourceError);
    expect(error).toMatchObject({ span: { start }, message: expect.stringContaining(message) });
  });
});

test("a type wildcard matches an action's type, never a prefix of its name", () => {
  expect(matchesAction("read*", "list_published", "read")).toBe(true);
  expect(matchesAction("read*", "read_and_mark", "update")).toBe(false);
  expect(matchesAction("read*", "read_all")).toBe(false);
  expect(matchesAction("read", "list_published", "read")).toBe(false);
  expect(matchesAction("*", "anything")).toBe(true);
});

test("a resource is matched by its exact name, or by a star", () => {
  expect(["post", "*", "Post", "pos"].map((pattern) => matchesResource(pattern, "post"))).toEqual([true, true, false, false]);
});

test("a grant keeps its description, source and metadata", () => {
  const about = { description: "Reads posts", source: "role:reader", metadata: { ticket: "T-1" } };
  expect(grantOf("post:read", about)).toEqual({ string: "post:*:read:", permission: plain, ...about });
});

test.each([
  ["post:*:update:own", "Update post records (only: written by the actor)"],
  ["!post:*:destroy:own", "Never destroy any post"],
  ["!post:*:update:?own", "Never update post records (if: written by the actor)"],
  ["post:p1:*:", "Do anything with post “p1”"],
  ["*:*:read*:always", "Use any read action on every record of every resource"],
])("%s reads as a sentence", (string, sentence) => {
  expect(readingOf(parsePermission(string), () => "Written by the actor.")).toBe(sentence);
});
