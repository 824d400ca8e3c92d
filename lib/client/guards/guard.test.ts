import { expect, test, vi } from "vitest";
import { actingAs, createEvaluator, ForbiddenError, prismaWhere } from "../index";
import { desk as model } from "../testing/desk";
import { entity } from "../testing/entity";

const held: Record<string, string[]> = {
  ann: ["ticket:*:read:team:brief", "ticket:*:update:team", "ticket:*:create:team", "ticket:*:close:noted", "ticket:*:destroy:own", "ticket:*:ping:always", "!ticket:9:ping:", "team:*:update:always"],
  root: ["!*:*:*:always"],
};
const teams: Record<string, object> = { t1: { members: [{ user: "ann" }] }, t2: { members: [] }, t3: { members: [{ user: "ann" }] } };
const evaluator = createEvaluator({ model, resolver: (actor) => held[String(actor)] ?? [], resources: { ticket: { loaders: { team: ({ team_id }) => teams[String(team_id)] ?? null } } } });
const guard = evaluator.guard("ticket", { actions: { search: "read", reassign: { resource: "team", action: "update" } }, bypass: (actor) => actor === "root" });
const ticket = { id: 1, owner: "ann", team_id: "t1", phone: "555-0107" };
const denial = (reason: string) => expect.objectContaining({ code: "forbidden", verdict: expect.objectContaining({ reason }) });

test("a read gets a filter and a redactor, which loads what it needs", async () => {
  const { filter, redact } = await guard.authorize("search", { actor: "ann" });
  expect(filter.expression).toContain("exists(");
  expect(await redact([ticket, { ...ticket, team_id: "t2" }], { can: ["update"] })).toMatchObject([{ record: { id: 1, phone: "…7" }, can: { update: true } }, { record: null }]);
  for (const actor of ["bo", null]) expect((await guard.authorize("read", { actor })).filter.kind).toBe("none");
  await expect(guard.authorize("read", { actor: "ann", record: { ...ticket, team_id: "t2" } })).rejects.toEqual(denial("scope_mismatch"));
});

test("a write is checked before and after, with the relation of a changed foreign key loaded afresh", async () => {
  const may = async (action: string, record: object | undefined, changes: object) => (await guard.check(action, { actor: "ann", record, changes })).allowed;
  expect([await may("update", ticket, { team_id: "t3" }), await may("update", ticket, { team_id: "t2" }), await may("update", { team_id: "t2" }, { team_id: "t1" })]).toEqual([true, false, false]);
  expect([await may("create", undefined, { team_id: "t1" }), await may("create", undefined, { team_id: "t2" })]).toEqual([true, false]);
  for (const team of [teams.t1, { connect: { id: "t2" } }]) await expect(may("update", ticket, { team_id: "t2", team })).rejects.toMatchObject({ code: "invalid_request" });
  await expect(guard.authorize("update", { actor: "bo", record: ticket })).rejects.toBeInstanceOf(ForbiddenError);
  await expect(guard.authorize("reed", { actor: "ann" })).rejects.toEqual(denial("unknown_action"));
});

test("an override may name another resource, and a bypass passes every deny", async () => {
  expect((await guard.authorize("reassign", { actor: "ann" })).filter.kind).toBe("all");
  const { filter, redact } = await guard.authorize("destroy", { actor: "root", record: ticket });
  expect([filter.kind, (await redact([ticket]))[0]?.record]).toEqual(["all", ticket]);
  const careless = evaluator.guard("ticket", { bypass: () => "no" as never });
  expect((await careless.check("read", { actor: "root" })).allowed).toBe(false);
});

test("a defined function takes the record, positional arguments, input and options, and runs only if allowed", async () => {
  const run = vi.fn(({ record, input, actor }) => ({ id: record.id, input, actor }));
  const close = guard.define("close", { args: ["note"], onRecord: true, run });
  expect(await close(ticket, "ok", { status: "closed", note: "no" }, actingAs("ann"))).toEqual({ ok: true, value: { id: 1, input: { status: "closed", note: "ok" }, actor: "ann" } });
  expect(await close.orThrow(ticket, "ok", actingAs("ann"))).toMatchObject({ input: { note: "ok" } });
  run.mockClear();
  expect(await close(ticket, "no", actingAs("ann"))).toEqual({ ok: false, error: denial("scope_mismatch") });
  await expect(close.orThrow(ticket, "ok", { actor: "root", options: {} })).rejects.toEqual(denial("no_actor"));
  await expect((close.orThrow as (...given: unknown[]) => Promise<unknown>)("ok", actingAs("ann"))).rejects.toThrow("takes (record, note, input?, actingAs(…))");
  expect(run).not.toHaveBeenCalled();
  expect(await guard.define("search", { run: () => Promise.reject(new RangeError()) })(actingAs("ann"))).toEqual({ ok: false, error: expect.any(RangeError) });
});

test("a defined read gets its query, and a generic action's key brings instance denies to bear", async () => {
  const list = guard.define("read", { run: ({ filter, query }) => [filter.kind, query] });
  expect(await list.orThrow(actingAs("ann", { query: { status: "open" } }))).toEqual(["where", { status: "open" }]);
  const ping = guard.define("ping", { run: () => "pong" });
  const results = await Promise.all([{}, { id: 1 }, { id: 9 }, { id: null }].map((input) => ping(input, actingAs("ann"))));
  expect(results.map(({ ok }) => ok)).toEqual([true, true, false, false]);
});

test("a calculation is called on a record or on bare values", async () => {
  const ann = actingAs("ann");
  expect([await guard.calculation("update")(ticket, ann), await guard.calculation("update")({ team_id: "t2" }, ann)]).toEqual([true, false]);
  const canDestroy = guard.calculation("destroy", { args: ["owner"] });
  expect([await canDestroy("ann", ann), await canDestroy("bo", ann), await canDestroy("bo", actingAs("root"))]).toEqual([true, false, true]);
  const canClose = guard.calculation("close", { args: [{ ref: "id" }, { optional: { arg: "note" } }] });
  expect([await canClose(1, "ok", ann), await canClose(1, ann)]).toEqual([true, false]);
  expect([await guard.calculation("ping", { args: [] })(ann), await guard.calculation("ping")({ id: 9 }, ann)]).toEqual([true, false]);
});

test("the Prisma helper keeps the caller's conditions, and throws rather than drop a filter", () => {
  const filter = { prisma: { where: { owner: "ann" } } };
  expect(prismaWhere(filter, { id: 1, owner: "bo", AND: { a: 1 } })).toEqual({ id: 1, owner: "bo", AND: [{ owner: "ann" }, { a: 1 }] });
  expect(() => prismaWhere({ prisma: { unsupported: "No." } })).toThrow(expect.objectContaining({ code: "unsupported_filter" }));
  expect(() => prismaWhere(Promise.resolve(filter) as never)).toThrow("await");
});

test("changes that are getters are checked like any others", async () => {
  const may = async (changes: object) => (await guard.check("update", { actor: "ann", record: ticket, changes: entity(changes) })).allowed;
  expect([await may({ team_id: "t3" }), await may({ team_id: "t2" })]).toEqual([true, false]);
  await expect(may({ team_id: "t2", team: teams.t1 })).rejects.toMatchObject({ code: "invalid_request" });
});
