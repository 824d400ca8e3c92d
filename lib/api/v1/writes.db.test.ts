import { beforeEach, describe, expect, test } from "vitest";
import { to, toMany } from "../../jsonapi/testing/client";
import { ids, openNewsroom } from "./testing/server";

const { runtime, send, get, post, patch, operate, can, reset } = await openNewsroom();
beforeEach(reset);

const permission = (string: string) => ({ type: "permissions", attributes: { string }, relationships: { role: to("roles", "viewer") } });
const revision = async () => (await get("roles/viewer")).meta.revision;
const newest = async () => (await runtime.database.pool.query("SELECT id, author, reason FROM revisions ORDER BY id DESC LIMIT 1")).rows[0];

describe("a write", () => {
  test("is one revision, with its author and its reason", async () => {
    const { headers, body } = await post({ type: "groups", id: "night" }, { "grantbook-reason": "50% caf%C3%A9" });
    expect(await newest()).toEqual({ id: Number(headers["grantbook-revision"]), author: "key:GRANTBOOK_ADMIN_KEY", reason: "50% café" });
    await send("DELETE", "groups/night", { meta: { reason: "Closed" } });
    expect(await newest()).toMatchObject({ id: body.meta.revision + 1, reason: "Closed" });
    expect((await send("DELETE", "groups/desk", { meta: { reason: 7 } })).refusal).toEqual([400, "invalid_reason", "/meta/reason"]);
  });

  test("that changes nothing makes no revision", async () => {
    const before = await revision();
    const { data } = await get("resources/post");
    expect([(await patch(data)).status, await revision()]).toEqual([200, before]);
  });

  test("is saved with its warnings", async () => {
    const { status, body } = await post(permission("!post:*:update:own"));
    expect(status).toBe(201);
    expect(body.meta.warnings).toContainEqual(expect.objectContaining({ code: "scoped_deny", source: { pointer: "/data/attributes/string" } }));
  });

  test("is refused if its ETag is stale, whether that is a resource's or the policy's", async () => {
    const tags = await Promise.all(["groups/desk", "groups", "/api/policy"].map(async (target) => (await send("GET", target)).headers["etag"]));
    const edit = async (etag: unknown) => (await patch({ type: "groups", id: "desk" }, { "if-match": etag })).status;
    expect(await Promise.all(tags.map(edit))).toEqual([200, 200, 200]);
    await post({ type: "roles", id: "unrelated" });
    expect(await Promise.all(tags.map(edit))).toEqual([200, 412, 412]);
    await send("POST", "groups/desk/relationships/members", toMany("actors", "cy"));
    expect(await edit(tags[0])).toBe(412);
  });

  test("lets only one of several writers with the same ETag through", async () => {
    const { etag } = (await send("GET", "actors/cy")).headers;
    const answers = await Promise.all(["A", "B", "C"].map((name) => patch({ type: "actors", id: "cy", attributes: { name } }, { "if-match": etag })));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 412, 412]);
  });
});

test.each([
  [permission("post:*:read:nope"), "unknown_scope", "/data/attributes/string"],
  [permission("post"), "parse_error", "/data/attributes/string"],
  [{ type: "shares", attributes: { permission: "post:*:read:" }, relationships: { holder: to("actors", "cy") } }, "parse_error", "/data/attributes/permission"],
  [{ type: "scopes", id: "post|late", attributes: { where: "stauts == 1" } }, "invalid_scope", "/data/attributes/where"],
  [{ type: "resources", id: "note", attributes: { relations: { post: { kind: "belongs_to", resource: "psot", foreignKey: "id" } } } }, "unknown_resource", expect.stringMatching("^/data/attributes/relations/post")],
  [{ type: "roles", id: "loop", relationships: { inherits: toMany("roles", "editor"), inheritedBy: toMany("roles", "viewer") } }, "cycle", expect.stringMatching("^/data")],
  [{ type: "roles", id: ".." }, "invalid_id", "/data/id"],
  [{ type: "actors", id: "x", attributes: { properties: [] } }, "invalid_attribute", "/data/attributes/properties"],
  [{ type: "assignments", attributes: { expiresAt: "soon" }, relationships: { role: to("roles", "viewer"), holder: to("actors", "cy") } }, "invalid_attribute", "/data/attributes/expiresAt"],
])("%j is a 422 that points at the mistake, and changes nothing", async (data, code, pointer) => {
  const before = await revision();
  expect([...(await post(data)).refusal, await revision()]).toEqual([422, code, pointer, before]);
});

test("a model built through the API is the one that the policy file and the decisions see", async () => {
  const { status } = await operate(...[
    { type: "domains", id: "shop" },
    { type: "domain-scopes", id: "shop|any", attributes: { where: true } },
    { type: "resources", id: "order", attributes: { attributes: { total: "integer" }, actions: { refund: "update" } }, relationships: { domain: to("domains", "shop") } },
    { type: "scopes", attributes: { name: "small", where: "total < 10", inherits: ["any"] }, relationships: { resource: to("resources", "order") } },
    { type: "field-groups", id: "order|sums", attributes: { fields: ["total"], mask: { total: "redact" } } },
    { type: "records", id: "order|a|1", attributes: { values: { total: 5 } } },
    permission("order:*:refund:small"),
  ].map((data) => ({ op: "add", data })));
  expect(status).toBe(200);
  expect((await get("/api/policy")).resources.order).toMatchObject({ domain: "shop", scopes: { small: { inherits: ["any"] } }, fieldGroups: { sums: { mask: { total: "redact" } } } });
  expect((await send("POST", "/api/resolver/check", { actor: "bo", resource: "order", action: "refund", id: "a|1" })).body.allowed).toBe(true);
});

test("moving a share from an actor to a group moves the access", async () => {
  const [share] = (await get("actors/ann/shares")).data;
  await send("PATCH", share.relationships.holder.links.self, to("groups", "desk"));
  expect([await can("ann", "destroy"), await can("bo", "destroy")]).toEqual([false, true]);
});

test("replacing a relationship from either side grants and revokes", async () => {
  await send("PATCH", "groups/desk/relationships/members", toMany("actors", "cy"));
  expect([await can("bo", "read"), await can("cy", "read")]).toEqual([false, true]);
  await send("DELETE", "roles/viewer/relationships/inheritedBy", toMany("roles", "editor"));
  expect(await can("cy", "read")).toBe(false);
});

describe("operations", () => {
  test("are judged by where they end", async () => {
    const removal = { op: "remove", ref: { type: "scopes", id: "post|own" } };
    expect((await operate(removal)).refusal).toEqual([422, "in_use", "/atomic:operations/0"]);
    const [{ id }] = (await get("roles/editor/permissions")).data;
    expect((await operate(removal, { op: "remove", ref: { type: "permissions", id } })).status).toBe(200);
  });

  test("blame a finding on the operation that set the attribute", async () => {
    const { refusal } = await operate(
      { op: "add", data: permission("post:*:create:always") },
      { op: "add", data: { ...permission("post:*:raed:always"), lid: "typo" } },
      { op: "update", data: { type: "permissions", lid: "typo", attributes: { description: "Later" } } },
    );
    expect([refusal, await can("ann", "create")]).toEqual([[422, "unknown_action", "/atomic:operations/1/data/attributes/string"], false]);
  });
});

describe("beyond the standard routes,", () => {
  test("an upsert creates an actor, and then keeps what isn't sent", async () => {
    const sync = (attributes: object) => send("POST", "actors/upsert", { data: { type: "actors", id: "di", attributes } });
    const [first, second] = [await sync({ name: "Di" }), await sync({ kind: "service" })];
    expect([first.status, second.status, second.body.data.attributes]).toEqual([201, 200, { name: "Di", kind: "service", disabled: false, properties: {} }]);
  });

  test("a clone has the role's permissions and parents, but not its holders", async () => {
    const { status, body: { data, included } } = await send("POST", "roles/editor/clone?newId=deputy&include=permissions");
    expect([status, data.attributes.description, ids(data.relationships.inherits.data), data.relationships.assignments.data]).toEqual([201, "Writes", ["viewer"], []]);
    expect(included).toMatchObject([{ attributes: { string: "post:*:update:own" } }]);
    expect((await get("roles/editor/permissions")).data).toHaveLength(1);
    expect((await send("POST", "roles/viewer/clone", { data: { newId: "deputy" } })).refusal).toEqual([409, "already_exists"]);
    expect((await send("POST", "roles/nope/clone?newId=x")).refusal).toEqual([404, "not_found"]);
  });

  test("offboarding leaves nothing for a return to bring back", async () => {
    expect((await send("POST", "actors/ann/offboard")).body).toEqual({ result: { groups: 0, assignments: 1, shares: 1 } });
    expect((await get("actors/ann")).data.attributes.disabled).toBe(true);
    await patch({ type: "actors", id: "ann", attributes: { disabled: false } });
    expect([await can("ann", "read"), await can("ann", "destroy")]).toEqual([false, false]);
  });
});
