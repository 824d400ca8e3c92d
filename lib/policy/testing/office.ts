import fc from "fast-check";

// Small policies in which every way of gaining and losing access often comes up, with integer keys, escaped ids and values that may be missing.

export const officeActors = ["ann", "bo", "cy", "di", "ed"];

const resourcesWith = (open: string) => ({
  folder: { attributes: { id: "string", owner: "string" }, scopes: { own: "owner == actor.id" } },
  doc: {
    attributes: { id: "integer", owner: "string", status: "string", team: "string", folder_id: "string" },
    relations: { folder: { kind: "belongs_to", resource: "folder", foreignKey: "folder_id" } },
    actions: { read: "read", create: "create", update: "update", ping: "action" },
    scopes: { own: "owner == actor.id", open, team: "team == actor.team", inside: 'context.network == "office"' },
    scopeThrough: [{ relation: "folder" }],
  },
});

const one = fc.constantFrom;
const seldom = <T>(...values: T[]) => fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: one(...values) });
const few = <T>(item: fc.Arbitrary<T>, maxLength: number) => fc.uniqueArray(item, { maxLength, selector: (value) => JSON.stringify(value) });

const action = one("*", "*", "read", "update");
const scope = one("always", "always", "own", "open", "team", "inside");
const instance = one("doc:1", "doc:01", "doc:2", "folder:f1", "folder:a%3Ab");
const share = fc.tuple(one("", "", "", "!"), instance, action).map(([mark, on, verb]) => `${mark}${on}:${verb}:`);
const permission = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(action, scope).map(([verb, name]) => `doc:*:${verb}:${name}`) },
  { weight: 2, arbitrary: one("*:*:*:always", "folder:*:read:own", "!doc:*:update:always", "!doc:*:*:?own", "!folder:*:*:always", "doc:2:*:open") },
  { weight: 1, arbitrary: share },
);

const limits = { tenant: seldom("acme", "bolt"), expiresAt: seldom("2025-01-01T00:00:00Z", "2125-01-01T00:00:00Z") };
const assignments = fc.uniqueArray(fc.record({ role: one("r1", "r2", "r3", "r4"), ...limits }), { maxLength: 2, selector: ({ role }) => role });
const role = (...parents: string[]) => fc.record({ inherits: fc.subarray(parents), permissions: few(permission, 2) });
const actor = fc.record({ disabled: seldom(true), attributes: one({}, { team: "a" }, { team: "b" }), groups: fc.subarray(["g1", "g2"]), roles: assignments });
const holder = fc.oneof(one(...officeActors).map((id) => ({ actor: id })), one({ group: "g1" }, { group: "g2" }));

export const officeDoc = fc.record(
  { owner: one<string | null>(...officeActors, null), status: one("open", "shut"), team: one("a", "b"), folder_id: one("f1", "a:b", null) },
  { requiredKeys: ["owner"], noNullPrototype: true },
);

/** Policy files. */
export const offices = fc.record({
  version: fc.constant(1),
  resources: one('status == "open"', 'status != "open"').map(resourcesWith),
  roles: fc.record({ r1: role(), r2: role("r1"), r3: role("r2"), r4: role() }),
  groups: fc.record({ g1: fc.record({ roles: assignments }), g2: fc.record({ roles: assignments }) }),
  actors: fc.record(Object.fromEntries(officeActors.map((id) => [id, actor]))),
  shares: fc.uniqueArray(fc.tuple(holder, fc.record({ permission: share, ...limits })).map(([who, what]) => ({ ...who, ...what })), {
    maxLength: 6, selector: (each) => JSON.stringify({ ...each, expiresAt: null }),
  }),
  records: fc.record({ doc: fc.record({ 1: officeDoc }, { requiredKeys: [] }) }),
});

export const officeSettings = fc.record({
  resource: fc.constant("doc"),
  action: one("read", "read", "update", "create", "ping"),
  tenant: one(null, "acme", undefined),
  context: one(undefined, { network: "office" }, { network: "home" }),
});
