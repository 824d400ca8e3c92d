import { describe, expect, test } from "vitest";
import { finish } from "../base/work";
import { capabilities, check, explain, permissionsOf, redact, type CheckRequest } from "./ask";
import { now, snapshotOf } from "./testing/snapshots";

const resources = {
  folder: { attributes: { region: "string" } },
  doc: {
    attributes: { owner: "string", status: "string", folder_id: "string", phone: "string", salary: "integer" },
    relations: { folder: { kind: "belongs_to", resource: "folder", foreignKey: "folder_id" } },
    actions: { read: "read", create: "create", update: "update", publish: "update", export: "action" },
    arguments: { region: { fromPath: "folder.region" } },
    scopes: { own: "owner == actor.id", archived: 'status == "archived"', local: "arg.region == actor.region", near: { external: true } },
    scopeThrough: [{ relation: "folder", actions: ["read"] }],
    fieldGroups: { contact: { fields: ["phone"], mask: { phone: "last4" } }, pay: { inherits: ["contact"], fields: ["salary"] } },
  },
};

const holding = (...permissions: string[]) => snapshotOf({ resources, roles: { held: { permissions } }, actors: { ann: { roles: ["held"], attributes: { region: "north" } } } });
const asking = (more: Partial<CheckRequest>) => ({ actor: "ann", resource: "doc", action: "read", ...more });

test.each<[string, string[], Partial<CheckRequest>, string, string[]?]>([
  ["a star matches no undeclared resource", ["*:*:*:always"], { resource: "toString" }, "unknown_resource"],
  ["a star matches no undeclared action", ["*:*:*:always"], { action: "__proto__" }, "unknown_action"],
  ["nobody may do nothing", ["*:*:*:always"], { actor: null }, "no_actor"],
  ["a stranger may do nothing", ["*:*:*:always"], { actor: "bo" }, "unknown_actor"],
  ["a stranger may be given roles", ["*:*:*:always"], { actor: { id: "bo", roles: ["held"] } }, "granted"],
  ["given attributes can't replace the id", ["doc:*:read:own"], { actor: { id: "ann", attributes: { id: "bo" } }, record: { owner: "bo" } }, "scope_mismatch"],
  ["a type wildcard covers the type's actions", ["doc:*:update*:always"], { action: "publish" }, "granted"],
  ["a plain deny ignores its scope", ["doc:d1:read:", "!doc:*:read:archived"], { id: "d1", record: { status: "draft" } }, "denied_by_rule"],
  ["a conditional deny heeds it", ["doc:*:read:always", "!doc:*:read:?archived"], { record: { status: "draft" } }, "granted"],
  ["a conditional deny blocks on a null", ["doc:*:read:always", "!doc:*:read:?archived"], { record: { status: null } }, "scope_mismatch"],
  ["a conditional deny blocks on a missing value", ["doc:*:read:always", "!doc:*:read:?archived"], { record: {} }, "missing_values", ["record.status"]],
  ["an instance deny blocks a request without a key", ["doc:*:read:always", "!doc:d1:read:"], {}, "missing_values", ["record.id"]],
  ["a generic action may involve no record", ["doc:*:export:always", "!doc:d1:export:"], { action: "export", id: null }, "granted"],
  ["a grant for another id is no permission", ["doc:d1:update:"], { action: "update", id: "d2" }, "no_permission"],
  ["an instance grant doesn't create", ["doc:d1:*:"], { action: "create", id: "d1" }, "no_permission"],
  ["an update can't leave the scope", ["doc:*:update:own"], { action: "update", record: { owner: "ann" }, changes: { owner: "bo" } }, "scope_mismatch"],
  ["a parent's instance allow reaches its children", ["folder:f1:*:"], { record: { folder_id: "f1" } }, "granted"],
  ["but only for the listed types", ["folder:f1:*:"], { action: "update", record: { folder_id: "f1" } }, "no_permission"],
  ["a parent's role-wide allow doesn't", ["folder:*:read:always"], { record: { folder_id: "f1" } }, "no_permission"],
  ["a caller can't supply an argument that has a path", ["doc:*:read:local"], { record: { folder: { region: "south" } }, arguments: { region: "north" } }, "scope_mismatch"],
  ["a new foreign key makes the relation absent", ["doc:*:update:local"], { action: "update", record: { folder_id: "f1", folder: { region: "north" } }, changes: { folder_id: "f2" } }, "missing_values"],
  ["an external scope is unknown", ["doc:*:read:near"], { record: {} }, "missing_values", ["scope.near"]],
])("%s", (_name, permissions, request, reason, missing) => {
  const snapshot = holding(...permissions);
  const verdict = { allowed: reason === "granted", reason, ...(missing && { missing }) };
  expect(check(snapshot, asking(request), now)).toMatchObject(verdict);
  expect(explain(snapshot, asking(request), now)).toMatchObject(verdict);
});

test("a record whose key differs from the id is a bad request", () => {
  expect(() => check(holding(), asking({ id: "d1", record: { id: "d2" } }), now)).toThrow("differs from `id`");
});

describe("what an actor holds", () => {
  const expiry = now + 1000;
  const snapshot = snapshotOf({
    resources,
    roles: { reader: { permissions: ["doc:*:read:own"] }, editor: { inherits: ["reader"] }, barred: { permissions: ["!doc:*:read:always", "doc:*:export:always"] } },
    groups: { desk: { roles: ["editor"] } },
    actors: { ann: { groups: ["desk"], roles: [{ role: "barred", tenant: "north" }] }, bo: { disabled: true, roles: ["reader"] } },
    shares: [{ group: "desk", permission: "doc:d1:update:", expiresAt: new Date(expiry).toISOString() }],
    records: { doc: { d1: { owner: "ann" } } },
  });
  const reason = (request: Partial<CheckRequest>, at = now) => check(snapshot, asking({ id: "d1", tenant: null, ...request }), at).reason;

  test("a tenant's deny counts in that tenant, and blocks a request that leaves the tenant out", () => {
    expect([null, "south", "north", undefined].map((tenant) => reason({ tenant }))).toEqual(["granted", "granted", "denied_by_rule", "missing_values"]);
    expect(permissionsOf(snapshot, { actor: "ann" }, now).permissions.map(({ string }) => string).sort()).toEqual(["!doc:*:read:always", "doc:*:read:own", "doc:d1:update:"]);
  });

  test("a share stops counting at the instant of its expiry, whatever was asked before", () => {
    expect([expiry - 1, expiry, now].map((at) => reason({ action: "update" }, at))).toEqual(["granted", "no_permission", "granted"]);
    expect(permissionsOf(snapshot, { actor: "ann" }, now).validUntil).toBe(new Date(expiry).toISOString());
  });

  test("a disabled actor holds nothing, even roles that it is given", () => {
    expect(reason({ actor: { id: "bo", roles: ["reader"] } })).toBe("actor_disabled");
    expect(permissionsOf(snapshot, { actor: "bo" }, now).permissions).toEqual([]);
  });

  test("the known record is used only when the request has none", () => {
    expect([reason({}), reason({ record: {} })]).toEqual(["granted", "missing_values"]);
  });

  test("an explanation gives the path by which a grant arrived", () => {
    const { matchingPermissions, text } = explain(snapshot, asking({ id: "d1", tenant: null }), now);
    expect(matchingPermissions).toMatchObject([{ permission: "doc:*:read:own", source: "role:reader", via: ["group:desk", "role:editor", "role:reader"] }]);
    expect(text).toContain("doc:*:read:own");
  });
});

test("capabilities classify each action", () => {
  const snapshot = holding("doc:*:read:always", "doc:*:update*:own", "!doc:*:publish:always", "doc:*:export:archived", "!doc:*:export:?archived");
  const found = finish(capabilities(snapshot, { actor: "ann", resource: "doc" }, now)).capabilities;
  expect(Object.fromEntries(found.map(({ action, access, denied }) => [action, denied ? "denied" : access]))).toEqual({ read: "all", create: "none", update: "some", publish: "denied", export: "none" });
});

test("field groups are decided record by record, and a mask isn't inherited", () => {
  const records = ["ann", "bo"].map((owner) => ({ id: owner, owner, phone: "555-0100", salary: 7, undeclared: 1 }));
  const snapshot = holding("doc:*:read:always:contact", "doc:*:read:own:pay", "doc:*:update:own");
  expect(finish(redact(snapshot, { actor: "ann", resource: "doc", records, can: ["update"] }, now)).results.map(({ record, can }) => [record, can])).toEqual([
    [{ id: "ann", owner: "ann", phone: "555-0100", salary: 7 }, { update: true }],
    [{ id: "bo", owner: "bo", phone: "***0100" }, { update: false }],
  ]);
});

test("scopes that are written alike keep their own attributes' types", () => {
  const typed = (type: string) => ({ attributes: { code: type }, scopes: { mine: "code == actor.code" } });
  const snapshot = snapshotOf({ resources: { a: typed("integer"), b: typed("string") }, roles: { held: { permissions: ["*:*:read:mine"] } }, actors: { ann: { roles: ["held"], attributes: { code: "07" } } } });
  expect(["a", "b"].map((resource) => check(snapshot, asking({ resource, record: { code: "7" } }), now).allowed)).toEqual([true, false]);
});
