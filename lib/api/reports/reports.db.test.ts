import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { adminKey } from "../testing/runtime";
import { openNewsroom } from "../v1/testing/server";

const { url, send, get, post } = await openNewsroom();
const hostile = '=1+1,"x"';
await post({ type: "actors", id: hostile, relationships: { groups: { data: [{ type: "groups", id: "desk" }] } } });

async function csv(target: string) {
  const response = await fetch(`${url}/api/reports/${target}`, { headers: { authorization: `Bearer ${adminKey}` } });
  expect(response.headers.get("content-disposition")).toMatch(/^attachment; filename="grantbook-\w+-[\d-]+\.csv"$/);
  return parse<Record<string, string>>(await response.text(), { bom: true, columns: true });
}

test("the access report lists each access with its source, now and as of a revision", async () => {
  const lines = async (query: string) => (await csv(`access?${query}`)).map(({ actor, action, access, source, condition }) => [actor, action, access, source, condition]);
  expect(await lines("actor=ann")).toEqual([
    ["ann", "read", "all", "role:editor > role:viewer", ""],
    ["ann", "update", "some", "role:editor", 'author_id == "ann"'],
    ["ann", "destroy", "some", "share", 'id in ["p1"]'],
  ]);
  expect((await lines("action=update")).map(([actor]) => actor)).toEqual([`'${hostile}`, "ann", "bo"]);
  expect((await lines("action=update&asOf=1")).map(([actor]) => actor)).toEqual(["ann", "bo"]);
});

test("the traces report holds every match, past any one page", async () => {
  await send("POST", "/api/resolver/check-many", { resource: "post", action: "read", checks: Array.from({ length: 1300 }, (_, i) => ({ actor: i % 10 ? "cy" : "ann", id: i })) });
  const denials = await csv("traces?q=allowed:false");
  expect(new Set(denials.map(({ recordId }) => recordId)).size).toBe(1170);
  expect(await get("/api/reports/traces?format=json")).toHaveLength(1300);
});

test("a revision links to its changes, and the history can't be written to", async () => {
  const { attributes, links } = (await get("revisions/2")).data;
  expect(attributes).toMatchObject({ size: 2, counts: { actor: [1, 0, 0], membership: [1, 0, 0] } });
  expect(await get(links.changes)).toMatchObject([{ revision: 2, kind: "actor", id: hostile, change: "added", before: null }, { kind: "membership" }]);
  for (const [method, target] of [["DELETE", "revisions/2"], ["POST", "decisions"], ["PATCH", "revisions/2"]] as const) {
    expect([403, 405]).toContain((await send(method, target, { data: { type: "revisions", id: "2" } })).status);
  }
  expect(await get("/api/history/verify")).toMatchObject({ intact: true, revisions: { count: 2 } });
});

test.each([
  ["access?resource=psot", "resource"], ["access?actor=nobody", "actor"], ["access?asOf=99", "asOf"], ["access?format=xls", "format"], ["traces?q=alowed:true", "q"], ["history?x=1", "x"],
])("%s is refused before anything is sent", async (target, parameter) => {
  expect((await send("GET", `/api/reports/${target}`)).refusal).toEqual([400, expect.any(String), parameter]);
});

test("who-can's cursor goes on from its actor after the policy has changed", async () => {
  const ask = (more: object) => send("POST", "/api/resolver/who-can", { resource: "post", action: "read", limit: 2, ...more });
  const { nextCursor: cursor } = (await ask({})).body;
  await post({ type: "actors", id: "zed", relationships: { groups: { data: [{ type: "groups", id: "desk" }] } } });
  expect((await ask({ cursor })).body).toMatchObject({ actors: [{ id: "bo" }, { id: "zed" }], total: 4, nextCursor: null, revision: 3 });
  expect((await ask({ cursor: "nonsense" })).refusal).toEqual([400, "invalid_cursor", "/cursor"]);
});
