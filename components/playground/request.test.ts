import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import type { CheckRequest } from "@/lib/policy/ask";
import { curlCommand } from "./curl";
import { bodyOf, playgroundLink, textsIn } from "./request";

const question = { actor: "ada", resource: "post", action: "read" };

test.each<CheckRequest>([
  question,
  { ...question, id: null, tenant: null },
  { ...question, actor: null },
  { ...question, id: "a&b=c #1", tenant: "north + south", record: {}, changes: { title: "é?" }, context: { mfa: true }, arguments: { region: null } },
  { ...question, actor: { id: "ada", roles: ["editor"], attributes: { level: 3 } } },
])("a link carries the whole request, and tells null from left out: %j", (request) => {
  const params = Object.fromEntries(new URL(playgroundLink(request), "http://localhost").searchParams);
  expect(bodyOf(textsIn(params))).toStrictEqual(request);
});

test("JSON that can't be read asks nothing, rather than asking without it", () => {
  expect(bodyOf({ ...question, record: "{status" })).toBeNull();
  expect(bodyOf({ ...question, context: "[1]" })).toBeNull();
});

test("a shell passes the body of a curl command on unchanged", () => {
  const body = { ...question, id: "it's $HOME `here` \\ \"now\"" };
  const printed = execFileSync("sh", ["-c", `curl() { printf %s "$7"; }; ${curlCommand("http://localhost", "check", body)}`], { encoding: "utf8" });
  expect(JSON.parse(printed)).toEqual(body);
});
