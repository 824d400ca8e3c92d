import { expect, test } from "vitest";
import { followProgress, progressType } from "../../policy/import/progress";
import { storeTests } from "../../store/policy-tests";
import { adminKey } from "../testing/runtime";
import { openNewsroom } from "../v1/testing/server";

async function open() {
  const room = await openNewsroom();
  const upload = (method: string, path: string, body: string, headers: Record<string, string> = {}) =>
    fetch(room.url + path, { method, body, headers: { authorization: `Bearer ${adminKey}`, "content-type": "application/yaml", ...headers } });
  const revision = async () => (await room.runtime.store.fresh()).snapshot.revision;
  return { ...room, upload, revision };
}

test("what GET gives, PUT takes without making a revision, in JSON and in YAML", async () => {
  const { url, upload } = await open();
  for (const type of ["application/json", "application/yaml"]) {
    const file = await fetch(`${url}/api/policy`, { headers: { authorization: `Bearer ${adminKey}`, accept: type } });
    expect(file.headers.get("content-type")).toContain(type);
    const answer = await upload("PUT", "/api/policy", await file.text(), { "content-type": type, "if-match": String(file.headers.get("etag")) });
    expect(await answer.json()).toMatchObject({ revision: 1, changeCount: 0 });
  }
});

test("a dry run tells who loses and which stored tests break, and only the real run saves", async () => {
  const { runtime, upload, can, revision } = await open();
  await storeTests(runtime.database, { name: "reading", author: "ann", source: "resource: post\ntests:\n  - {name: Bo reads, assert_can: {actor: bo, action: read}}" });
  const file = "version: 1\nroles: {viewer: {}, editor: {}}";
  const plan = await (await upload("PUT", "/api/policy?sections=roles&dryRun=true", file)).json();
  expect(plan).toMatchObject({ revision: 1, removes: true, brokenTests: [{ name: "Bo reads" }] });
  expect(plan.impact.lines).toContainEqual(expect.objectContaining({ effect: "loss", action: "read", count: 2 }));

  expect((await upload("PUT", "/api/policy?sections=roles&dryrun=true", file)).status).toBe(400);
  expect((await upload("PUT", "/api/policy?sections=roles", file, { "if-match": '"0"' })).status).toBe(412);
  expect([await revision(), await can("bo", "read")]).toEqual([1, true]);
  await upload("PUT", "/api/policy?sections=roles", file, { "if-match": '"1"' });
  expect([await revision(), await can("bo", "read"), await can("ann", "destroy")]).toEqual([2, false, true]);
});

test("an import is one revision, or none if any row is bad", async () => {
  const { upload, can, revision } = await open();
  const refused = await upload("POST", "/api/import", "actor,role\ncy,viewer\ndee,veiwer\n");
  expect([refused.status, (await refused.json()).errors]).toMatchObject([422, [{ code: "unknown_role", meta: { line: 3 } }]]);
  expect([await revision(), await can("cy", "read")]).toEqual([1, false]);
  expect(await (await upload("POST", "/api/import", "actor,role\ncy,viewer\ndee,viewer\n")).json()).toMatchObject({ kind: "assignments", revision: 2, changeCount: 3 });
  expect(await can("dee", "read")).toBe(true);
});

test("a client that follows progress gets the result, or the refusal, as the last line", async () => {
  const { upload } = await open();
  const follow = async (file: string) => followProgress((await upload("POST", "/api/import", file, { accept: progressType })).body as ReadableStream<Uint8Array>, () => undefined);
  await expect(follow("actor,role\ncy,nothing")).rejects.toMatchObject({ status: 422 });
  expect(await follow("actor,role\ncy,viewer")).toMatchObject({ revision: 2 });
});

test("stored tests have names of their own, and a stale edit doesn't overwrite a newer one", async () => {
  const { runtime: { database }, send } = await open();
  const file = { name: "one", author: "ann", source: "resource: post\ntests:\n  - {name: Cy reads, assert_can: {actor: cy, action: read}}" };
  expect((await send("POST", "/api/policy-tests/run", {})).refusal).toEqual([422, "no_tests"]);
  const id = await storeTests(database, file);
  await expect(storeTests(database, file)).rejects.toThrow("already a test");
  await expect(storeTests(database, file, { id, updatedAt: "2020-01-01T00:00:00Z" })).rejects.toThrow("Someone else");
  expect((await send("POST", "/api/policy-tests/run", {})).body).toMatchObject({ passed: 0, failed: 1 });
});
