import Kitsu from "kitsu";
import { expect, test } from "vitest";
import { adminKey } from "../testing/runtime";
import { ids, openNewsroom } from "./testing/server";

const { url, can } = await openNewsroom();
const api = new Kitsu({ baseURL: `${url}/api/v1`, headers: { Authorization: `Bearer ${adminKey}` }, camelCaseTypes: false, pluralize: false, axiosOptions: { proxy: false } });

test("kitsu creates, reads, updates and deletes, and each step decides at once", async () => {
  await api.create("roles", { id: "janitor", description: "Tidies" });
  const { data: permission } = await api.create("permissions", { string: "post:destroy:always", role: { data: { type: "roles", id: "janitor" } } });
  expect(permission).toMatchObject({ string: "post:*:destroy:always", action: "destroy", instanceId: null, deny: false });

  const { data: assignment } = await api.create("assignments", { role: { data: { type: "roles", id: "janitor" } }, holder: { data: { type: "actors", id: "cy" } } });
  expect([assignment.holder.data.name, await can("cy", "destroy")]).toEqual(["Cy", true]);

  await api.update("assignments", { id: assignment.id, expiresAt: "2020-01-01T01:00:00+01:00" });
  expect((await api.get(`assignments/${assignment.id}`)).data).toMatchObject({ expiresAt: "2020-01-01T00:00:00.000Z", meta: { expired: true } });
  expect(await can("cy", "destroy")).toBe(false);

  await api.remove("roles", "janitor");
  await expect(api.get(`permissions/${permission.id}`)).rejects.toMatchObject({ errors: [{ status: "404" }] });
});

test("kitsu can send back what it read, with one attribute changed", async () => {
  const { data } = await api.get("actors/bo");
  const { links: _links, ...actor } = data;
  expect((await api.update("actors", { ...actor, properties: { desk_no: 4 } })).data).toMatchObject({ name: "Bo", properties: { desk_no: 4 }, groups: { data: [{ id: "desk" }] } });
});

test("kitsu links up nested and polymorphic includes", async () => {
  const { data } = await api.get("roles/editor", { params: { include: "assignments.holder.members,inherits.permissions" } });
  const holders = new Map(data.assignments.data.map(({ holder }: { holder: { data: { type: string } } }) => [holder.data.type, holder.data]));
  expect(Object.fromEntries(holders)).toMatchObject({ actors: { name: "Ann" }, groups: { members: { data: [{ name: "Bo" }] } } });
  expect(data.inherits.data[0].permissions.data[0].string).toBe("post:*:read:always");
});

test("kitsu searches, sorts and pages, by cursor and by number", async () => {
  const params = { filter: "name:[Ann, Bo, Cy]", sort: "-name", fields: { actors: "name" } };
  const first = await api.get("actors", { params: { ...params, page: { size: 2 } } });
  const after = new URL(first.links.next).searchParams.get("page[after]");
  const second = await api.get("actors", { params: { ...params, page: { size: 2, after } } });
  expect([ids(first.data), ids(second.data), second.links.next]).toEqual([["cy", "bo"], ["ann"], null]);

  const numbered = await api.get("actors", { params: { ...params, page: { size: 2, number: 2 } } });
  expect([ids(numbered.data), numbered.meta.page.total]).toEqual([["ann"], 3]);
});

test("kitsu is told which attribute a finding is about", async () => {
  const share = api.create("shares", { permission: "post:p1:raed:", holder: { data: { type: "groups", id: "desk" } } });
  await expect(share).rejects.toMatchObject({ errors: [{ code: "unknown_action", source: { pointer: "/data/attributes/permission" } }] });
});
