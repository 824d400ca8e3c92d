import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { ListCache } from "./embedded/list-cache";
import { assertCan, assertCannot, assertFieldsHidden, assertFieldsVisible, condition, createEvaluator, type EvaluatorOptions } from "./index";
import { desk as model } from "./testing/desk";
import { entity } from "./testing/entity";

const holding = (permissions: string[], options: Partial<EvaluatorOptions> = {}) => createEvaluator({ model, resolver: () => permissions, ...options });
const failure = (code: string, message = "") => expect.objectContaining({ name: "GrantbookError", code, message: expect.stringContaining(message) });

test("a handle checks, filters, redacts, explains and lists", () => {
  const access = holding(["ticket:*:read:always:brief", "ticket:*:update:own", "!ticket:*:update:?closed"]).forActorSync("ann");
  const ticket = { id: 1, owner: "ann", status: "open", phone: "555-0107" };
  expect([ticket, { ...ticket, owner: "bo" }, { owner: "ann" }, undefined].map((record) => access.can("ticket", "update", record))).toEqual([true, false, false, false]);
  expect(access.can("ticket", "update", ticket, { changes: { owner: "bo" } })).toBe(false);
  expect(access.check("ticket", "update", { owner: "ann" })).toEqual({ allowed: false, reason: "missing_values", missing: ["record.status"] });
  expect(access.filter("ticket", "update", { alias: "t", firstParameter: 3 }).sql).toEqual({ text: expect.stringMatching(/"t"."owner" = \$3/), values: ["ann", "closed"] });
  expect(() => access.filter("ticket", "read", { query: "phone:555" })).toThrow(failure("invalid_query", "hidden or masked"));
  expect(access.redact("ticket", [ticket], { can: ["update"] })).toEqual([{ allowed: true, record: { id: 1, status: "open", phone: "…7" }, hidden: ["owner"], masked: ["phone"], can: { update: true } }]);
  expect(access.explain("ticket", "update", { ...ticket, status: "closed" }).text).toContain("!ticket:*:update:?closed");
  expect(access.allowedActions("ticket")).toEqual(["read", "update"]);
  expect([access.permissions("ticket").length, access.permissions("member")]).toEqual([3, []]);
  expect(access.scopes("ticket")).toContainEqual(expect.objectContaining({ name: "area", arguments: ["area"] }));
  expect(access.availablePermissions("ticket").map(({ permission }) => permission)).toContain("ticket:*:read:own:brief");
  expect(() => access.check("ticket", "read", ticket, { id: 2 })).toThrow(failure("key_mismatch"));
});

test("what isn't declared is denied, whatever its name, and so is nobody", () => {
  const resolver = vi.fn(() => ["*:*:*:always"]);
  const evaluator = createEvaluator({ model, resolver });
  expect(evaluator.forActorSync(null).check("ticket", "read").reason).toBe("no_actor");
  expect(resolver).not.toHaveBeenCalled();
  const access = evaluator.forActorSync("ann");
  expect(access.can("ticket", "read")).toBe(true);
  for (const name of ["__proto__", "constructor", "tickets"]) expect([access.can(name, "read"), access.can("ticket", name), access.can(name, name)]).toEqual([false, false, false]);
});

test("scopes read the clock that the handle was given", () => {
  const at = (now: string) => holding(["ticket:*:close:overdue"]).forActorSync("ann", { now: new Date(now) }).can("ticket", "close", { due: new Date("2030-01-01") });
  expect([at("2029-12-31"), at("2030-01-02")]).toEqual([false, true]);
});

test("a list that its owner changes is read afresh, and an earlier handle keeps what it had", () => {
  const permissions = Array.from({ length: 50 }, (_, i) => `ticket:${i}:read:`);
  const evaluator = holding(permissions);
  const before = evaluator.forActorSync("ann");
  permissions[17] = "!ticket:17:read:";
  expect([evaluator.forActorSync("ann"), before].map((access) => access.can("ticket", "read", { id: 17 }))).toEqual([false, true]);
});

test("a cache of lists gives a list its own value or none, however small it is", () => {
  const lists = fc.array(fc.array(fc.constantFrom("a", "b", "c"), { maxLength: 4 }), { minLength: 30, maxLength: 80 });
  fc.assert(fc.property(lists, fc.constantFrom(300, 1e6), (given, limit) => {
    const cache = new ListCache<string>(limit);
    for (const list of given) {
      expect([undefined, list.join()]).toContain(cache.get(list));
      cache.set(list, list.join());
    }
    const kept = new Set(given.map((list) => cache.get([...list])).filter((value) => value !== undefined));
    if (limit > 300) expect(kept).toEqual(new Set(given.map(String)));
    else expect(kept.size).toBeLessThanOrEqual(6);
  }), { seed: 1, numRuns: 20 });
});

test("a resource's resolver wins over its domain's, each is called once, and having none is an error", async () => {
  const [general, support] = [vi.fn(() => ["*:*:read:always"]), vi.fn(async () => ["*:*:update:always"])];
  const options = { model, domains: { support: { resolver: support } }, resources: { ticket: { resolver: () => ["*:*:destroy:always"] } } };
  const evaluator = createEvaluator({ ...options, resolver: general });
  const access = await evaluator.forActor("ann", { tenant: "acme" });
  expect(["member", "team", "ticket"].map((name) => access.allowedActions(name))).toEqual([["read"], ["update"], ["destroy"]]);
  expect(support.mock.calls).toEqual([["ann", { tenant: "acme", context: undefined, resources: ["team"] }]]);
  expect(() => evaluator.forActorSync("ann", { resources: ["member"] }).can("team", "update")).toThrow(failure("not_resolved"));
  expect(() => evaluator.forActorSync("ann")).toThrow(failure("invalid_options", "Use `forActor`"));
  expect(() => createEvaluator(options)).toThrow(failure("no_resolver", "`member`"));
});

test("a resolver may give strings, inputs and its own objects, and anything else is an error", async () => {
  const adapter = (row: { text: string; role: string }) => ({ string: row.text, source: row.role });
  const own = createEvaluator({ model, adapter, resolver: () => ["ticket:read", { text: "ticket:update:own", role: "agent" }] });
  expect(own.forActorSync("ann").permissions("ticket").map(({ string, source }) => [string, source])).toEqual([["ticket:*:read:", null], ["ticket:*:update:own", "agent"]]);
  const described = createEvaluator({ model, resolver: () => [{ string: "ticket:*:read:always", description: "Reads all" }] });
  expect(described.forActorSync("ann").explain("ticket", "read").matchingPermissions).toMatchObject([{ description: "Reads all" }]);
  for (const answer of [["ticket:*:read:always", "!!ticket:*:read:"], [{}], [null], "ticket:*:read:always", undefined]) {
    await expect(createEvaluator({ model, resolver: () => answer as never }).forActor("ann")).rejects.toEqual(failure("invalid_permission"));
  }
  await expect(createEvaluator({ model, resolver: () => Promise.reject(new Error("down")) }).forActor("ann")).rejects.toThrow("down");
});

test("mistakes in the model and the options are refused at once", () => {
  expect(() => holding([], { model: { resources: { post: { scopes: { own: "autor == actor.id" } } } } })).toThrow(failure("invalid_model", "resources.post.scopes.own"));
  expect(() => holding([], { resources: { tickt: {} } })).toThrow(failure("invalid_options", "Did you mean `ticket`?"));
  expect(() => holding([], { resources: { ticket: { loaders: { taem: () => null } } } })).toThrow(failure("invalid_options", "Did you mean `team`?"));
  expect(() => holding([]).forActorSync({ id: 7 } as never)).toThrow(failure("invalid_request"));
});

test("a scope resolver is asked only about the external scopes that are held, and its values stay values", async () => {
  const regions: Record<string, string[]> = { ann: ["north"], bo: ['south"] or true or region in ["'] };
  const scopeResolver = vi.fn(async (_scope: string, { actor }: { actor: unknown }) => condition`region in ${regions[String(actor)]}`);
  await holding(["ticket:*:read:own", "!ticket:*:update:regional"], { scopeResolver }).forActor("ann");
  expect(scopeResolver).not.toHaveBeenCalled();

  const evaluator = holding(["ticket:*:read:open_regional", "team:t1:update:regional"], { scopeResolver });
  const [ann, bo] = [await evaluator.forActor("ann"), await evaluator.forActor("bo")];
  const ticket = { region: "north", status: "open", team_id: "t1", team: { region: "north" } };
  expect([ann, bo].flatMap((access) => [access.can("ticket", "read", ticket), access.can("ticket", "update", ticket)])).toEqual([true, true, false, false]);
  expect(ann.can("ticket", "read", { ...ticket, status: "closed" })).toBe(false);
  expect(bo.filter("ticket", "read").sql.values.flat()).toContain(regions.bo![0]);
});

test("an external scope with no meaning allows nothing and blocks as a deny, and a wrong meaning is an error", () => {
  const permissions = ["ticket:*:read:regional", "ticket:*:update:always", "!ticket:*:update:?regional"];
  for (const scopeResolver of [undefined, () => undefined]) {
    const access = holding(permissions, { scopeResolver }).forActorSync("ann");
    for (const action of ["read", "update"]) expect(access.check("ticket", action, { id: 1 })).toMatchObject({ allowed: false, missing: ["scope.regional"] });
  }
  expect(holding(permissions, { scopeResolver: () => false }).forActorSync("ann").allowedActions("ticket")).toEqual(["update"]);
  for (const answer of ["regoin == 'x'", 1, null]) expect(() => holding(permissions, { scopeResolver: () => answer as never }).forActorSync("ann")).toThrow(failure("invalid_scope"));
});

test.each([
  ["ticket:*:update:own", { team_id: "t1" }, [], false],
  ["ticket:*:read:team", { team_id: "t1" }, [], false],
  ["ticket:*:update:area", { team_id: "t1" }, ["team"], true],
  ["ticket:*:update:team", { team_id: "t1" }, ["team", "members"], true],
  ["ticket:*:update:team", { team_id: "t1", team: { id: "t1" } }, ["members"], true],
  ["ticket:*:update:team", { team_id: null }, [], false],
  ["ticket:*:update:team", {}, [], false],
  ["ticket:*:update:team", { team_id: { set: "t1" } }, [], false],
])("with %s, loading %j for an update fetches %j", async (permission, ticket, expected, isAllowed) => {
  const fetched: string[] = [];
  const loader = (name: string, value: object) => async () => (fetched.push(name), value);
  const resources = { ticket: { loaders: { team: loader("team", { id: "t1", region: "north" }) } }, team: { loaders: { members: loader("members", [{ user: "ann" }]) } } };
  const access = holding([permission], { resources }).forActorSync({ id: "ann", attributes: { area: "north" } });
  expect(access.can("ticket", "update", await access.load("ticket", "update", Object.freeze(ticket)))).toBe(isAllowed);
  expect(fetched).toEqual(expected);
});

test("the assertions pass and fail as a policy test's do", () => {
  const access = holding(["ticket:*:read:always:brief", "ticket:*:close:area"]).forActorSync({ id: "ann", attributes: { area: "north" } });
  assertCan(access, "ticket", { type: "update" });
  assertCan(access, "ticket", "close", { record: {}, arguments: { area: "north" } });
  assertCannot(access, "ticket", "destroy", { reason: "no_permission" });
  assertFieldsVisible(access, "ticket", "read", ["phone"]);
  assertFieldsHidden(access, "ticket", "read", ["owner"]);
  expect(() => assertCan(access, "ticket", "close", { record: {}, arguments: { area: "south" } })).toThrow(/scope_mismatch[^]*ticket:\*:close:area/);
  expect(() => assertCannot(access, "ticket", "close")).toThrow("at least some records");
  expect(() => assertFieldsVisible(access, "ticket", "read", ["owner"])).toThrow("`owner` to be visible");
  expect(() => assertFieldsHidden(access, "ticket", "read", ["phone"])).toThrow("`phone` to be hidden");
  expect(() => assertCannot(access, "ticket", "destory")).toThrow(failure("invalid_test", "Did you mean `destroy`?"));
  expect(() => assertFieldsHidden(access, "ticket", "read", ["ownr"])).toThrow(failure("invalid_test", "Did you mean `owner`?"));
  const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  assertCannot(access, "ticket", "close", { record: {} });
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("values are missing"));
  warn.mockRestore();
});

test("a record and its changes may be entities whose values are getters", () => {
  const access = holding(["ticket:*:update:own"]).forActorSync("ann");
  const may = (record: object, changes: object) => access.check("ticket", "update", record, { id: 1, changes }).reason;
  expect([may({ owner: "ann" }, entity({ owner: "bo" })), may(entity({ owner: "ann" }), { status: "open" })]).toEqual(["scope_mismatch", "granted"]);
});

test("of two servers, neither's attributes count for the other's grants, and the first expiry ends the handle", async () => {
  const server = (attributes: Record<string, string>, validUntil: string | null) => ({
    revision: 1,
    holdings: async () => ({ revision: 1, validUntil, refusal: null, attributes, permissions: [{ string: "ticket:*:read:area" }], tenantDenies: [], modelTag: "" }),
  });
  const open = (area: string) => createEvaluator({ model, resolver: server({ area }, "2130-01-01T00:00:00Z"), resources: { member: { resolver: server({ area: "south" }, null) } } }).forActor("ann");
  const [apart, agreed] = await Promise.all([open("north"), open("south")]);
  expect([apart, agreed].map((access) => access.can("ticket", "read", { team: { region: "south" } }))).toEqual([false, true]);
  expect(apart.validUntil).toEqual(new Date("2130-01-01T00:00:00Z"));
});
