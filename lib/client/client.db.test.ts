import { afterEach, expect, test, vi } from "vitest";
import { adminKey as key } from "../api/testing/runtime";
import { openNewsroom } from "../api/v1/testing/server";
import { createClient, createEvaluator } from "./index";

const { url, send, get, patch, reset } = await openNewsroom();
const spy = vi.fn(fetch);
const grantbook = createClient({ url, key, fetch: spy });
const elsewhere = createClient({ url, key });
const may = async (actor: string, action: string, id: string, tenant?: string) => (await grantbook.check({ actor, resource: "post", action, id, tenant })).allowed;

async function all<T>(items: AsyncIterable<T>) {
  const list: T[] = [];
  for await (const item of items) list.push(item);
  return list;
}

afterEach(async () => {
  vi.useRealTimers();
  await reset();
  spy.mockReset();
});

test("the rest of the resolver is asked as the contract says", async () => {
  const asked = { resource: "post", action: "update", id: "p1" };
  expect((await grantbook.whoCan(asked)).actors.map(({ id }) => id)).toEqual(["bo"]);
  expect(await grantbook.explain({ ...asked, actor: "bo", asOf: 0 })).toMatchObject({ revision: 0, reason: "unknown_resource" });
  expect((await grantbook.permissions({ actor: "bo", tenant: null, resource: "post" })).permissions.map(({ source }) => source).sort()).toEqual(["role:editor", "role:viewer"]);
  expect(Object.keys((await grantbook.model()).resources ?? {})).toEqual(["post"]);
  const { traceId } = await grantbook.check({ ...asked, id: 2n ** 70n, actor: "bo" }, { requestId: "r-7" });
  expect((await get(`decisions/${traceId}`)).data.attributes).toMatchObject({ requestId: "r-7", recordId: String(2n ** 70n) });
});

test("roles are made, read, changed and removed, each as one revision with its reason", async () => {
  const id = "night/desk?";
  await expect(grantbook.roles.create({ id, permissions: ["post:*:udpate:own"] })).rejects.toMatchObject({ status: 422, code: "unknown_action" });
  await expect(grantbook.roles.get(id)).rejects.toMatchObject({ status: 404 });
  await grantbook.roles.create({ id, inherits: ["viewer"], permissions: [{ string: "post:create:own", description: "Writes" }] }, { reason: "Neue Schicht – nachts" });
  expect((await get(`revisions/${grantbook.revision}`)).data.attributes.reason).toBe("Neue Schicht – nachts");
  const added = await grantbook.roles.addPermission(id, "post:*:destroy:own");
  await grantbook.roles.update(id, { description: "Nights" });
  await grantbook.roles.removePermission(added.id);
  expect(await grantbook.roles.get(id)).toMatchObject({ id, description: "Nights", inherits: ["viewer"], permissions: [{ string: "post:*:create:own", description: "Writes" }] });
  expect(await all(grantbook.roles.list({ query: "id:^night" }))).toEqual([{ id, description: "Nights" }]);
  await grantbook.roles.remove(id, { reason: "Ended" });
  expect(await all(grantbook.roles.list())).toHaveLength(2);
});

test("assignments and shares take effect, and a share's id is only ever an id", async () => {
  await grantbook.actors.upsert({ id: "di", name: "Di" });
  const assignment = await grantbook.assignments.create({ actor: "di", role: "viewer", tenant: "acme", expiresAt: new Date("2999-01-01") });
  expect(await all(grantbook.assignments.list({ actor: "di", role: "viewer" }))).toEqual([{ id: assignment.id, actor: "di", group: null, role: "viewer", tenant: "acme", expiresAt: "2999-01-01T00:00:00.000Z" }]);
  expect([await may("di", "read", "p1", "acme"), await may("di", "read", "p1")]).toEqual([true, false]);
  await grantbook.assignments.update(assignment.id, { tenant: null });
  expect(await may("di", "read", "p1")).toBe(true);

  const share = await grantbook.shares.create({ group: "desk", resource: "post", id: "*", action: "destroy" });
  expect([await may("bo", "destroy", "*"), await may("bo", "destroy", "p1")]).toEqual([true, false]);
  expect(await all(grantbook.shares.list({ group: "desk" }))).toEqual([share]);
  expect(await grantbook.shares.create({ actor: "di", resource: "post", id: "a:b", action: "read", scope: "own", deny: true })).toMatchObject({ permission: "!post:a%3Ab:read:?own" });
  await grantbook.shares.remove(share.id);
  expect(await may("bo", "destroy", "*")).toBe(false);
});

test("a list runs through every page", async () => {
  await send("PUT", "/api/policy?sections=shares", { version: 1, shares: Array.from({ length: 1001 }, (_, i) => ({ actor: "cy", permission: `post:${i}:read:` })) });
  expect(new Set((await all(grantbook.shares.list())).map(({ permission }) => permission)).size).toBe(1001);
  const access = await createEvaluator({ model: grantbook, resolver: grantbook }).forActor("cy");
  expect([1000, 1001].map((id) => access.can("post", "read", { id }))).toEqual([true, false]);
});

test("with no cache, each handle costs one request and sees the latest grants and scopes", async () => {
  const evaluator = createEvaluator({ model: grantbook, resolver: grantbook });
  const ownResolver = createEvaluator({ model: elsewhere, resolver: () => ["post:*:update:own"] });
  const can = () => Promise.all([evaluator, ownResolver].map(async (each) => (await each.forActor("bo")).can("post", "update", { author_id: "bo", status: "draft" })));
  expect(await can()).toEqual([true, true]);
  await patch({ type: "scopes", id: "post|own", attributes: { where: 'author_id == actor.id and status == "review"' } });
  expect(await can()).toEqual([false, false]);
  expect(spy).toHaveBeenCalledTimes(2);
});

test("holdings carry only the attributes that scopes read, and the model only when it is new", async () => {
  await patch({ type: "scopes", id: "post|own", attributes: { where: "author_id == actor.pen_name" } });
  await grantbook.actors.upsert({ id: "bo", attributes: { pen_name: "B", salary: 1 } });
  const first = await grantbook.holdings({ actor: "bo", modelTag: "" });
  expect([first.attributes, "model" in first, "model" in (await grantbook.holdings({ actor: "bo", modelTag: first.modelTag }))]).toEqual([{ pen_name: "B" }, true, false]);
});

test("a cached answer ends with its age, an expiry or a newer revision, and never stands in for a failure", async () => {
  const start = Date.now();
  vi.useFakeTimers({ toFake: ["Date"], now: start });
  const evaluator = createEvaluator({ model: grantbook, resolver: grantbook, cache: { maxAge: 60_000 } });
  const reads = async (tenant?: string) => (await evaluator.forActor("cy", { tenant })).can("post", "read", { id: "p1" });
  const sharing = { actor: "cy", resource: "post", id: "p1", action: "read" };
  expect(await reads()).toBe(false);

  const share = await elsewhere.shares.create(sharing);
  expect([await reads(), spy.mock.calls.length]).toEqual([false, 1]);
  vi.setSystemTime(start + 60_000);
  expect(await reads()).toBe(true);

  await grantbook.shares.remove(share.id);
  expect(await reads()).toBe(false);

  await grantbook.shares.create({ ...sharing, tenant: "acme", expiresAt: new Date(start + 61_000) });
  expect([await reads("acme"), await reads()]).toEqual([true, false]);
  vi.setSystemTime(start + 61_000);
  expect(await reads("acme")).toBe(false);

  vi.setSystemTime(start + 200_000);
  spy.mockRejectedValue(new TypeError("fetch failed"));
  await expect(reads()).rejects.toMatchObject({ code: "unreachable" });
});
