import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { officeActors, officeDoc, offices, officeSettings } from "../../policy/testing/office";
import { adminKey, testRuntime } from "../testing/runtime";
import { openNewsroom } from "../v1/testing/server";
import { openTrace } from "./trace";

const { runtime, send, get, post, reset } = await openNewsroom();
const ask = async (name: string, request: object, headers = {}) => (await send("POST", `/api/resolver/${name}`, request, headers)).body;
const logged = async (requestId: string) => (await get(`decisions?filter[requestId]=${requestId}&sort=id&page[size]=1000`)).data as { id: string; attributes: Record<string, unknown> }[];
const update = { actor: "bo", resource: "post", action: "update" };

test("a check's traceId finds its entry, which keeps only what scopes read", async () => {
  const actor = { id: "bo", attributes: { password: "x" } };
  const { traceId, revision } = await ask("check", { ...update, actor, record: { id: "p9", author_id: "ann", body: "private" }, context: { token: "x" } }, { "x-request-id": "one" });
  const { attributes } = (await get(`decisions/${traceId}`)).data;
  expect(attributes).toMatchObject({ revision, endpoint: "check", requestId: "one", actor: "bo", recordId: "p9", allowed: false, reason: "scope_mismatch" });
  expect(attributes.request).toEqual({ ...update, actor: { id: "bo", attributes: {} }, id: "p9", record: { id: "p9", author_id: "ann" } });
  expect(JSON.stringify(attributes)).not.toContain(adminKey);
});

test("check-many, filter and permissions are logged, and a refused request and an explanation aren't", async () => {
  const headers = { "x-request-id": "several" };
  await ask("check-many", { ...update, checks: [{ id: "p1" }, { id: "p2" }] }, headers);
  await ask("filter", update, headers);
  await send("GET", "/api/resolver/permissions?actor=bo", undefined, headers);
  await ask("check-many", { ...update, checks: [{ id: "p1" }, { id: "p1", record: { id: "p2" } }] }, headers);
  await ask("explain", update, headers);
  expect((await logged("several")).map(({ attributes: { endpoint, allowed, outcome } }) => [endpoint, allowed, outcome])).toEqual([
    ["check-many", true, {}], ["check-many", false, { missing: ["record.author_id"] }], ["filter", true, { kind: "where" }], ["permissions", null, { count: 2 }],
  ]);
});

test("the setting keeps only denials, or nothing, and its change is recorded", async () => {
  const traced = async () => (await Promise.all(["bo", "cy"].map((actor) => ask("check", { ...update, actor, id: "p1" })))).map(({ traceId }) => traceId !== null);
  for (const [mode, expected] of [["denials", [false, true]], ["off", [false, false]], ["all", [true, true]]] as const) {
    await runtime.decisions.configure({ mode, retentionDays: 90 }, "ada@example.com");
    expect(await traced()).toEqual(expected);
  }
  expect(await get("/api/reports/activity?format=json&q=type:settings_changed")).toHaveLength(3);
});

test("another replica finds an entry at once, and closing writes what is waiting", async () => {
  const replica = await testRuntime({ DATABASE_URL: runtime.config.databaseUrl });
  const { traceId } = await ask("check", update);
  expect(await replica.decisions.find([traceId])).toHaveLength(1);
  const { snapshot } = await replica.store.fresh();
  const recorder = await replica.decisions.begin({ snapshot, requestId: "last", caller: { kind: "key", level: "decide", id: "k", name: "shop" } }, "check");
  recorder.check(update, { allowed: true, reason: "granted" });
  await replica.close();
  expect(await logged("last")).toHaveLength(1);
});

test("a trace names the revision that changed its answer, and notices an altered entry", async () => {
  const { traceId } = await ask("check", { ...update, actor: "cy", id: "p1" });
  const { headers } = await post({ type: "shares", attributes: { permission: "post:p1:update:" }, relationships: { holder: { data: { type: "actors", id: "cy" } } } });
  await post({ type: "roles", id: "unrelated" });
  const trace = await openTrace(runtime, traceId);
  expect(trace).toMatchObject({ faithful: true, changed: true, rebuilt: { result: { reason: "no_permission" } }, current: { result: { allowed: true } } });
  expect(await trace?.causeNow()).toMatchObject({ kind: "revision", revision: { id: Number(headers["grantbook-revision"]) }, total: 1 });
  await runtime.database.pool.query("UPDATE decisions SET allowed = true, reason = 'granted' WHERE id = $1", [traceId]);
  expect((await openTrace(runtime, traceId))?.faithful).toBe(false);
  await reset();
});

test("a trace is rebuilt by its own clock, and an expiry is told from an edit", async () => {
  const expiry = Date.now() + 60_000;
  await post({ type: "shares", attributes: { permission: "post:p1:update:", expiresAt: new Date(expiry).toISOString() }, relationships: { holder: { data: { type: "actors", id: "cy" } } } });
  const { traceId } = await ask("check", { ...update, actor: "cy", id: "p1" });
  vi.useFakeTimers({ toFake: ["Date"], now: expiry + 1 });
  const trace = await openTrace(runtime, traceId).finally(vi.useRealTimers);
  expect(trace).toMatchObject({ faithful: true, changed: true, rebuilt: { result: { allowed: true } } });
  expect(await trace?.causeNow()).toMatchObject({ kind: "time", before: { allowed: true } });
});

test("a filter's entry keeps what its query reads through relations", async () => {
  const belongsTo = (resource: string) => ({ attributes: { [`${resource}_id`]: "string" }, relations: { [resource]: { kind: "belongs_to", resource, foreignKey: `${resource}_id` } } });
  const org = { attributes: { region: "string" }, scopes: { local: "region == actor.region and context.vpn == true" } };
  const roles = { reader: { permissions: ["doc:*:read:always", "folder:*:read:always", "org:*:read:local"] } };
  await send("PUT", "/api/policy", { version: 1, resources: { doc: belongsTo("folder"), folder: belongsTo("org"), org }, roles });
  const actor = { id: "di", roles: ["reader"], attributes: { region: "eu", password: "x" } };
  const request = { actor, resource: "doc", action: "read", context: { vpn: true, token: "x" } };
  const { traceId, expression } = await ask("filter", { ...request, query: "folder.org.id:o1" });
  const trace = await openTrace(runtime, traceId);
  expect(trace).toMatchObject({ faithful: true, rebuilt: { filter: { kind: "where", expression } } });
  expect(JSON.stringify(trace?.entry)).not.toMatch(/password|token/);
  expect(JSON.stringify((await get(`decisions/${(await ask("filter", request)).traceId}`)).data)).not.toMatch(/region|vpn/);
  await reset();
});

test("whatever was asked, the answer that is rebuilt from the log is the one that was given", async () => {
  const id = fc.constantFrom(...officeActors, "nobody", "x".repeat(300));
  const actor = fc.oneof(id, id, fc.constant(null), fc.record({ id, attributes: fc.constant({ team: "a", unread: 1 }), roles: fc.subarray(["r2", "gone"]) }));
  const about = fc.oneof(
    fc.record({ id: fc.constantFrom(1, "01", 2, null, undefined) }),
    fc.record({ record: fc.tuple(officeDoc, fc.constantFrom(1, 1.5, "02")).map(([doc, key]) => ({ ...doc, id: key })), changes: fc.constantFrom(undefined, { folder_id: "f1" }) }),
  );
  const draw = <T>(arbitrary: fc.Arbitrary<T>, seed: number, numRuns: number) => fc.sample(arbitrary, { seed, numRuns, unbiased: true });
  const given = [];
  for (const [i, file] of draw(offices, 1, 5).entries()) {
    await send("PUT", "/api/policy", file);
    const checks = draw(fc.tuple(officeSettings, actor, about), i, 30).map(([setting, who, what]) => ({ ...setting, ...what, actor: who }));
    // A large default is stored once, by the first check that uses it.
    const record = { owner: "ann", status: "open", team: "a".repeat(2000) };
    for (const request of [{ checks }, { resource: "doc", action: "read", record, checks: officeActors.map((each) => ({ actor: each })) }]) {
      given.push(...(await ask("check-many", request, { "x-request-id": "any" })).results);
    }
  }
  const rebuilt = [];
  for (const entry of await logged("any")) rebuilt.push((await openTrace(runtime, entry.id))?.rebuilt?.result);
  expect(rebuilt).toEqual(given.map(({ allowed, reason, missing }) => ({ allowed, reason, outcome: missing ? { missing } : {} })));
  expect(new Set(given.map(({ reason }) => reason)).size).toBeGreaterThan(6);
});
