import { expect, test } from "vitest";
import { openTrace } from "../decisions/trace";
import { openNewsroom } from "../v1/testing/server";

const { url, runtime, send, get, post } = await openNewsroom();
const keys = ["p1", "p10", "p2", "p|3", "P4"];
await send("PUT", "/api/policy", {
  version: 1,
  resources: {
    post: {
      attributes: { author_id: "string", desk: "string" },
      scopes: { own: "author_id == actor.id", desk: "desk == actor.desk", urgent: "arg.urgent and context.channel == 'web'" },
    },
  },
  roles: { writer: { permissions: ["post:*:update:own", "post:*:read:desk", "post:*:destroy:urgent"] }, chief: { permissions: ["post:*:*:always"] } },
  groups: { staff: { roles: ["writer"] } },
  actors: {
    ann: { groups: ["staff"], attributes: { desk: "news" } },
    bo: { groups: ["staff"], attributes: { desk: "news" } },
    cy: { roles: [{ role: "chief", tenant: "acme" }] },
    bot: { type: "service", roles: ["chief"] },
  },
  records: { post: Object.fromEntries(keys.map((key) => [key, { author_id: key === "p2" ? "bo" : "ann", desk: "news" }])) },
});

const call = (name: string, body: unknown, headers = {}) => send("POST", `/access/v1/${name}`, body, headers);
const ask = async (name: string, body: unknown) => (await call(name, body)).body;
const user = (id: string, properties?: object) => ({ type: "user", id, properties });
const update = { subject: user("ann"), action: { name: "update" }, resource: { type: "post", id: "p1" } };
const decide = async (changes: object) => (await ask("evaluation", { ...update, ...changes })).decision;

test("properties are the attributes, the record and the arguments, and the context has the tenant", async () => {
  expect(await ask("evaluation", { ...update, extra: 1, context: null })).toEqual({ decision: true });
  expect(await decide({ resource: { ...update.resource, properties: { author_id: "bo" } } })).toBe(false);
  expect([await decide({ action: { name: "read" } }), await decide({ action: { name: "read" }, subject: user("ann", { desk: "sport" }) })]).toEqual([true, false]);
  expect(await decide({ action: { name: "destroy", properties: { urgent: true } }, context: { channel: "web" } })).toBe(true);
  expect([await decide({ subject: user("cy"), context: { tenant: "acme" } }), await decide({ subject: user("cy") })]).toEqual([true, false]);
  expect(await decide({ subject: user("ann", { id: "bo", roles: ["chief"] }), resource: { type: "post", id: "p2" } })).toBe(false);
});

test("a subject of another type is unknown, and its trace is rebuilt so", async () => {
  const { context } = await ask("evaluation", { ...update, subject: user("bot") });
  expect(context.reason).toBe("unknown_actor");
  expect(await openTrace(runtime, context.traceId)).toMatchObject({ faithful: true, entry: { endpoint: "authzen" } });
  expect(await decide({ subject: { type: "service", id: "bot" } })).toBe(true);
});

test.each([["execute_all", [false, true, false]], ["deny_on_first_deny", [false]], ["permit_on_first_permit", [false, true]]])("%s stops where it should, and logs what it decided", async (semantic, expected) => {
  const batch = { ...update, evaluations: [{ subject: user("bo") }, {}, { action: { name: "create" } }], options: { evaluations_semantic: semantic } };
  const { body } = await call("evaluations", batch, { "x-request-id": semantic });
  expect(body.evaluations.map(({ decision }: { decision: boolean }) => decision)).toEqual(expected);
  expect((await get(`decisions?filter[requestId]=${semantic}`)).data).toHaveLength(expected.length);
});

test("an item that can't be evaluated is a deny that says why, and no items is one evaluation", async () => {
  const { resource, ...defaults } = update;
  const { evaluations } = await ask("evaluations", { ...defaults, evaluations: [{}, { resource: { ...resource, properties: { id: "p2" } } }, { resource }] });
  const failure = (message: RegExp) => ({ decision: false, context: { error: { status: 400, message: expect.stringMatching(message) } } });
  expect(evaluations).toEqual([failure(/`resource` is required/), failure(/differs/), { decision: true }]);
  expect(await ask("evaluations", { ...update, evaluations: [] })).toEqual({ decision: true });
});

test.each([
  ["evaluation", { ...update, subject: { type: "user" } }, "`subject.id` is required"],
  ["evaluation", { ...update, action: { name: 1 } }, "`action.name`"],
  ["evaluation", { ...update, context: { tenant: 7 } }, "`tenant` must be a string"],
  ["evaluation", [], "The body"],
  ["evaluations", { ...update, evaluations: [{}], options: { evaluations_semantic: "any" } }, "evaluations_semantic"],
  ["evaluations", { ...update, evaluations: Array(5001).fill({}) }, "5,000"],
  ["search/action", { ...update, resource: { type: "post" } }, "`resource.id` is required"],
  ["search/subject", { ...update, page: { token: "nonsense" } }, "`page.token`"],
])("a bad request to %s is a 400 with a message (%#)", async (name, body, message) => {
  expect(await call(name, body)).toMatchObject({ status: 400, body: expect.stringContaining(message) });
});

test("any request id comes back, on an error too", async () => {
  const id = "r".repeat(300);
  expect((await call("evaluation", update, { "x-request-id": id })).headers["x-request-id"]).toBe(id);
  expect(await call("evaluation", update, { "x-request-id": id, authorization: "Bearer no" })).toMatchObject({ status: 401, headers: { "x-request-id": id, "www-authenticate": "Bearer" } });
});

test("a decide key may evaluate but not search, and discovery needs no key", async () => {
  const authorization = `Bearer ${(await post({ type: "api-keys", attributes: { name: "gateway", kind: "decide" } })).body.data.attributes.secret}`;
  const statuses = await Promise.all(["evaluation", "evaluations", "search/subject", "search/resource", "search/action"].map(async (name) => (await call(name, update, { authorization })).status));
  expect(statuses).toEqual([200, 200, 403, 403, 403]);
  expect(await (await fetch(`${url}/.well-known/authzen-configuration`)).json()).toMatchObject({ policy_decision_point: url, search_action_endpoint: `${url}/access/v1/search/action` });
});

async function everyPage(name: string, search: object) {
  const pages = [await ask(name, { ...search, page: { limit: 1 } })];
  while (pages.at(-1).page.next_token !== "") pages.push(await ask(name, { page: { token: pages.at(-1).page.next_token }, ...Object.fromEntries(Object.entries(search).reverse()) }));
  expect(pages.flatMap(({ results }) => results)).toEqual((await ask(name, search)).results);
  return pages.map(({ results: [only] }) => only.id ?? only.name);
}

test("the searches page through what an evaluation permits", async () => {
  expect(await everyPage("search/subject", { ...update, action: { name: "read" }, context: { tenant: "acme" } })).toEqual(["ann", "bo", "cy"]);
  expect(await everyPage("search/resource", update)).toEqual(["P4", "p1", "p10", "p|3"]);
  expect(await everyPage("search/action", update)).toEqual(["read", "update"]);
});

test("a token is refused with another search or limit, and unknown names find nothing", async () => {
  const { next_token: token } = (await ask("search/resource", { ...update, page: { limit: 2 } })).page;
  for (const changed of [{ subject: user("bo"), page: { token } }, { page: { token, limit: 3 } }]) expect((await call("search/resource", { ...update, ...changed })).status).toBe(400);
  for (const name of ["subject", "resource", "action"]) {
    for (const changed of [{ resource: { type: "ship", id: "1" } }, { subject: { type: "robot", id: "ann" } }]) expect(await ask(`search/${name}`, { ...update, ...changed })).toEqual({ results: [] });
  }
});

test("a trace knows the type that was asked about, when an actor of another takes the id later", async () => {
  const request = { ...update, subject: user("late") };
  const { context } = await ask("evaluation", request);
  await post({ type: "actors", id: "late", attributes: { kind: "service" }, relationships: { groups: { data: [{ type: "groups", id: "staff" }] } } });
  expect((await ask("evaluation", request)).context.reason).toBe("unknown_actor");
  expect(await openTrace(runtime, context.traceId)).toMatchObject({ faithful: true, changed: false });
});
