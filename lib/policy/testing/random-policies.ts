import fc from "fast-check";

// A world small enough that every question about it can be asked.

export const actors = ["ann", "bo", "cy"];
export const tenants = [null, "north", "south"];
export const actions = ["read", "create", "update"];
const [roles, groups] = [["r0", "r1", "r2", "r3"], ["g0", "g1"]];

const product = (choices: Record<string, unknown[]>) =>
  Object.entries(choices).reduce<Record<string, unknown>[]>((rows, [name, values]) => rows.flatMap((row) => values.map((value) => ({ ...row, [name]: value }))), [{}]);

/** Every record that the scopes and ids below can tell apart. */
export const records = {
  folder: product({ id: ["1", "2", "3"] }),
  doc: product({ id: ["1", "2", "3"], folder_id: ["1", "2", "3", null], owner: [...actors, "other", null], level: [0, 1, 2, 3, 4, null] }),
};

const deny = fc.constantFrom("", "", "", "!");
const action = fc.constantFrom(...actions, "*", "update*");
const onDoc = (id: fc.Arbitrary<string>) =>
  fc.tuple(deny, id, action, fc.constantFrom("always", "own", "low", "cleared")).map(([not, id, action, scope]) => `${not}doc:${id}:${action}:${not && scope !== "always" ? "?" : ""}${scope}`);
const onAny = (resource: string, id: fc.Arbitrary<string>) => fc.tuple(deny, id, action).map(([not, id, action]) => `${not}${resource}:${id}:${action}:always`);

const someId = fc.constantFrom("1", "2");
const instanceGrant = fc.oneof(onDoc(someId), onAny("folder", someId));
const grant = fc.oneof({ arbitrary: onDoc(fc.constant("*")), weight: 4 }, { arbitrary: instanceGrant, weight: 2 }, { arbitrary: fc.oneof(onAny("folder", fc.constant("*")), onAny("*", fc.constant("*"))), weight: 1 });

const limits = fc.constantFrom({}, {}, {}, { tenant: "north" }, { expiresAt: "2030-01-01T00:00:00Z" }, { expiresAt: "2031-01-01T00:00:00Z" });
const assignments = fc.uniqueArray(fc.tuple(fc.constantFrom(...roles), limits).map(([role, limits]) => ({ role, ...limits })), { maxLength: 2, selector: ({ role }) => role });
const holder = fc.constantFrom<object>(...actors.map((actor) => ({ actor })), ...groups.map((group) => ({ group })));
const shares = fc.uniqueArray(fc.tuple(holder, instanceGrant, limits).map(([holder, permission, limits]) => ({ ...holder, permission, ...limits })), { maxLength: 3, selector: (share) => JSON.stringify({ ...share, expiresAt: null }) });

/** The parts of a policy, each of which can be swapped for another on its own. */
const parts: Record<string, fc.Arbitrary<unknown>> = {
  ...Object.fromEntries(roles.map((id, i) => [id, fc.record({ inherits: fc.subarray(roles.slice(0, i), { maxLength: Math.min(i, 1) }), permissions: fc.uniqueArray(grant, { maxLength: 3 }) })])),
  ...Object.fromEntries(groups.map((id) => [id, fc.record({ roles: assignments })])),
  ...Object.fromEntries(actors.map((id) => [id, fc.record({
    disabled: fc.constantFrom(false, false, false, false, true),
    attributes: fc.record({ clearance: fc.constantFrom(1, 2, 3) }),
    groups: fc.subarray(groups),
    roles: assignments,
  })])),
  shares,
  low: fc.constantFrom("level < 2", "level <= 2", "level == 3"),
  own: fc.constantFrom("owner == actor.id", "owner != actor.id"),
  through: fc.constantFrom([], [{ relation: "folder" }], [{ relation: "folder", actions: ["read"] }]),
};

function policyOf(chosen: Record<string, unknown>) {
  const pick = (ids: string[]) => Object.fromEntries(ids.map((id) => [id, chosen[id]]));
  const declared = Object.fromEntries(actions.map((name) => [name, name]));
  return {
    domains: { office: { scopes: { own: chosen.own } } },
    resources: {
      folder: { actions: declared },
      doc: {
        domain: "office",
        actions: declared,
        attributes: { folder_id: "string", owner: "string", level: "integer" },
        relations: { folder: { kind: "belongs_to", resource: "folder", foreignKey: "folder_id" } },
        scopes: { low: chosen.low, cleared: "level <= actor.clearance" },
        scopeThrough: chosen.through,
      },
    },
    roles: pick(roles),
    groups: pick(groups),
    actors: pick(actors),
    shares: chosen.shares,
  };
}

/** Policy files, each of which differs from the one before it in a few parts. */
export const histories = (length: number) =>
  fc.tuple(fc.record(parts), fc.array(fc.tuple(fc.record(parts), fc.subarray(Object.keys(parts), { minLength: 1, maxLength: 3 })), { minLength: length - 1, maxLength: length - 1 }))
    .map(([first, steps]) => {
      let chosen = first;
      return [policyOf(first), ...steps.map(([other, names]) => policyOf((chosen = { ...chosen, ...Object.fromEntries(names.map((name) => [name, other[name]])) })))];
    });
