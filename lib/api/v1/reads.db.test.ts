import { beforeEach, expect, test, vi } from "vitest";
import { to } from "../../jsonapi/testing/client";
import { ids, openNewsroom } from "./testing/server";
import { types } from "./types";

const { runtime, send, get, post, operate, reset } = await openNewsroom();
beforeEach(reset);

function linksIn(value: unknown): string[] {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([name, inner]) => ((name === "self" || name === "related") && typeof inner === "string" ? [inner] : linksIn(inner)));
}

test("every link answers, and each related URL holds the resources that its relationship names", async () => {
  await post({ type: "groups", id: "a/b c%2F?#|é", relationships: { members: { data: [{ type: "actors", id: "cy" }] } } });
  await post({ type: "records", id: "post|x|y" });
  await post({ type: "api-keys", attributes: { name: "shop", kind: "decide" } });
  for (const { type } of types) {
    const page = await get(`${type}?page[size]=3`);
    for (const link of new Set(linksIn(page))) expect([link, (await send("GET", link)).status]).toEqual([link, 200]);
    for (const { relationships = {} } of page.data) {
      for (const { data, links } of Object.values<{ data: { id: string }[] | null; links: { related: string } }>(relationships)) {
        const related = (await get(links.related)).data;
        expect([links.related, ids([related ?? []].flat()).sort()]).toEqual([links.related, ids([data ?? []].flat()).sort()]);
      }
    }
  }
});

test("every sort and filter that a type offers is accepted", async () => {
  for (const { type, sorts = [], filters = [] } of types) {
    for (const name of sorts) expect([type, name, (await send("GET", `${type}?sort=-${name}&page[size]=1`)).status]).toEqual([type, name, 200]);
    for (const name of filters) {
      const { status, refusal } = await send("GET", `${type}?filter[${name}]=1`);
      if (status !== 200) expect(refusal).toEqual([400, "invalid_filter", `filter[${name}]`]);
    }
  }
});

test.each([
  ["actors?filter[groups]=desk", ["bo"]],
  ["actors?filter[name]=Ann&filter[disabled]=false", ["ann"]],
  ["actors?filter[name]=Ann&filter=id:bo", []],
  ["roles?filter[q]=permissions { scope:own }", ["editor"]],
  ["scopes?filter[id]=post|own", ["post|own"]],
  ["groups/desk/members?filter=name:Ann or name:Bo", ["bo"]],
])("%s finds %j", async (target, found) => {
  expect(ids((await get(target)).data)).toEqual(found);
});

test("a mistake in a search names the parameter as it was sent", async () => {
  expect((await send("GET", "roles?filter[q]=nope:1")).refusal).toEqual([400, "invalid_filter", "filter[q]"]);
});

test("an actor and a group with one id keep their own assignments", async () => {
  await post({ type: "groups", id: "ann" });
  expect([(await get("groups/ann/assignments")).data.length, (await get("actors/ann/assignments")).data.length]).toEqual([0, 1]);
});

test("what a role inherits at any remove is sent only on request", async () => {
  await post({ type: "roles", id: "chief", relationships: { inherits: { data: [{ type: "roles", id: "editor" }] } } });
  expect((await get("roles/chief")).data.attributes).toEqual({ description: null });
  expect((await get("roles/chief?fields[roles]=inheritsAll")).data.attributes).toEqual({ inheritsAll: ["editor", "viewer"] });
});

test("includes add no query", async () => {
  async function connectionsFor(target: string) {
    let taken = 0;
    const count = () => taken++;
    runtime.database.pool.on("acquire", count);
    await get(target);
    runtime.database.pool.off("acquire", count);
    return taken;
  }
  expect(await connectionsFor("actors?include=groups.assignments.role.permissions,shares")).toBe(await connectionsFor("actors"));
});

test("a list that meets a newer write includes what that write made", async () => {
  const { store } = runtime;
  const before = await store.fresh();
  await operate({ op: "add", data: { type: "actors", id: "new" } }, { op: "add", data: { type: "shares", attributes: { permission: "post:p2:read:" }, relationships: { holder: to("actors", "new") } } });
  vi.spyOn(store, "fresh").mockResolvedValueOnce(before);
  const { included, meta } = await get("shares?filter[instanceId]=p2");
  expect([ids(included), meta.revision]).toEqual([["new"], before.snapshot.revision]);
});

test("a large group is counted and paged, not inlined", async () => {
  const members = Array.from({ length: 1200 }, (_, index) => `m${String(index).padStart(4, "0")}`);
  await operate(...members.map((id) => ({ op: "add", data: { type: "actors", id, relationships: { groups: { data: [{ type: "groups", id: "desk" }] } } } })));
  const plain = (await get("groups/desk")).data.relationships.members;
  expect([plain.data, plain.meta.page.total]).toEqual([undefined, 1201]);

  const { data, included } = await get("groups/desk?include=members");
  const rest = await get(data.relationships.members.links.next);
  expect([included.length, ...ids(data.relationships.members.data), ...ids(rest.data)]).toEqual([1000, "bo", ...members]);
  expect((await send("PATCH", "groups/desk", { data })).refusal).toEqual([400, "partial_linkage", "/data/relationships/members/links/next"]);
});

test("the settings respell members and remove links, and leave users' keys alone", async () => {
  const styled = await openNewsroom({ GRANTBOOK_MEMBER_NAMES: "dasherize", GRANTBOOK_JSONAPI_LINKS: "0" });
  const { body } = await styled.post({ type: "permissions", attributes: { string: "post:p1:read::public", metadata: { ticketId: 1 } }, relationships: { role: to("roles", "viewer") } });
  expect(body.data.attributes).toMatchObject({ "instance-id": "p1", "field-group": "public", metadata: { ticketId: 1 } });
  expect(linksIn(body)).toEqual([]);
  expect(ids((await styled.get("permissions?filter[field-group]=public&sort=instance-id")).data)).toEqual([body.data.id]);
  expect(ids((await styled.get("resources/post/field-groups")).data)).toEqual(["post|public"]);
  expect((await styled.send("GET", "shares?filter[expires-at]=soon")).refusal).toEqual([400, "invalid_filter", "filter[expires-at]"]);
});
