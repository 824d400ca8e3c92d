import fs from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { parse } from "yaml";
import { check } from "../../policy/ask";
import { loadPolicyText } from "../../policy/file/load";
import { snapshotOf } from "../../policy/testing/snapshots";
import { dispatch } from "../dispatch";
import type { Runtime } from "../runtime";
import { adminKey, testRuntime } from "../testing/runtime";

const examples = [...fs.readFileSync("docs/resolver.md", "utf8").matchAll(/^## `POST (\S+)`\n[^]*?```json\n([^]*?)```\n```json\n([^]*?)```/gm)];

let runtime: Runtime;
beforeAll(async () => {
  runtime = await testRuntime();
  await runtime.store.commit({ author: "a test" }, (draft) => loadPolicyText(draft, fs.readFileSync("prisma/sample-company.yaml", "utf8")));
});

/** The manual shows only some members of an object, and some items of a list. */
function partly(shown: unknown): unknown {
  if (Array.isArray(shown)) return expect.arrayContaining(shown.map(partly));
  return typeof shown === "object" && shown !== null ? expect.objectContaining(Object.fromEntries(Object.entries(shown).map(([name, value]) => [name, partly(value)]))) : shown;
}

test("the manual has an example of each question", () => {
  expect(examples.map(([, name]) => name)).toEqual(["check", "check-many", "filter", "redact", "capabilities", "explain", "who-can"]);
});

test.each(examples.map(([, ...parts]) => parts))("its example of %s gets the answer that it shows", async (name, request, answer) => {
  const header = (wanted: string) => (wanted === "authorization" ? `Bearer ${adminKey}` : undefined);
  const { body } = await dispatch(runtime, { method: "POST", path: `/api/resolver/${name}`, query: "", header, bytes: async () => Buffer.from(request) });
  expect(JSON.parse(String(body))).toEqual(partly({ revision: 1, ...JSON.parse(answer) }));
});

test("the policy on the page of concepts means what the page says", () => {
  const snapshot = snapshotOf(parse(/```yaml\n([^]*?)```/.exec(fs.readFileSync("docs/concepts.md", "utf8"))[1]));
  const can = (actor: string, action: string, record: Record<string, string>) => check(snapshot, { actor, resource: "invoice", action, record }, 0).allowed;
  expect(["draft", "paid"].map((status) => can("alice", "update", { owner_id: "alice", status }))).toEqual([true, false]);
  expect(["inv-7", "inv-8"].flatMap((id) => [can("alice", "read", { id }), can("bob", "read", { id })])).toEqual([true, true, true, false]);
});
