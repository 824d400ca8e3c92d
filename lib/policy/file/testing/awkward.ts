import fc from "fast-check";
import { printPermission } from "../../../engine/permission";
import { idSchema } from "../../schemas";

const traps = [
  "007", "1e3", "1.2E+11", "0x1f", "true", "no", "null", "NULL", "~", "2030-01-31", "__proto__", "constructor", "<<", "Total", "id", "role", "p",
  " padded ", "a: b", "a #b", "# c", "- d", "? e", "*f", "&g", "!h", "|", ">", "%i", "@j", "`k`", "```", "[l]", "{m}", "a,b", "a;b", "a|b", "\\N", "\\",
  '"quoted"', "'single'", "'007", '="007"', "=1+1", "+1", "'=x", "zoë", "zoe\u0308", "東京", "👩‍🔬", "\u00a0", "\u200bx", "\u2028", "\ufeff", "---", "x".repeat(255),
];

const id = fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...traps) }, fc.string({ unit: "grapheme", maxLength: 6 }), fc.string({ maxLength: 6 })).filter((text) => idSchema.safeParse(text).success);
const text = fc.oneof(id, fc.constantFrom("", "two\nlines", "cr\r\nlf\r", "tab\t", "\x1a", "\x85"));
const name = fc.constantFrom("post", "007", "true", "null", "__proto__", "constructor", "a.b/c-d", "-", "été", "1e3");
const json = fc.oneof(text, fc.boolean(), fc.constant(null), fc.integer(), fc.constantFrom(1.5, 1e21, 1e-7), fc.array(text, { maxLength: 2 }), fc.record({ a: fc.array(fc.record({ b: text }), { maxLength: 2 }) }));
const few = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 3 });
const some = <T>(item: fc.Arbitrary<T>) => fc.uniqueArray(item, { minLength: 1, maxLength: 3 });
const values = few(fc.tuple(text, json)).map((entries) => Object.fromEntries(entries));
const each = <T>(keys: string[], value: (index: number) => fc.Arbitrary<T>) => fc.tuple(...keys.map((_, i) => value(i))).map((made) => Object.fromEntries(keys.map((key, i) => [key, made[i]])));
const terms = { tenant: id, expiresAt: fc.constantFrom("2030-01-31T17:00:00Z", "2031-03-04T00:00:00.123+02:00") };

/** The content of a sound policy file whose names are hard to write in YAML, JSON or CSV. */
export const awkwardPolicy = fc.record({ resources: some(name), members: some(name), roles: some(id), groups: some(id), actors: some(id) }).chain(({ resources, members, roles, groups, actors }) => {
  const member = fc.constantFrom(...members);
  const permission = (instanceId: fc.Arbitrary<string | null>) =>
    fc.record({ deny: fc.boolean(), resource: fc.constantFrom(...resources), instanceId, action: member, scope: fc.option(member) }).map((parts) => printPermission({ ...parts, conditional: false, fieldGroup: null }));
  const assignments = few(fc.record({ role: fc.constantFrom(...roles), ...terms }, { requiredKeys: ["role"] }));
  const holder = fc.oneof(fc.record({ actor: fc.constantFrom(...actors) }), fc.record({ group: fc.constantFrom(...groups) }));
  const share = fc.record({ permission: permission(id), description: text, ...terms }, { requiredKeys: ["permission"] });
  return fc.record({
    resources: each(resources, () => fc.record({
      description: text,
      attributes: fc.constant({ note: "string" }),
      actions: each(members, () => fc.constantFrom("read", "update", "action")),
      scopes: each(members, () => fc.constantFrom<unknown>(true, false, 'note == "a: #b"', { external: true }, { where: "is_nil(note)", description: "yes" })),
      fieldGroups: each(members, () => fc.constant({ fields: ["note"], mask: { note: "redact" } })),
    }, { requiredKeys: ["attributes", "actions", "scopes"] })),
    roles: each(roles, (index) => fc.record({
      description: text,
      inherits: fc.subarray(roles.slice(0, index)),
      permissions: few(fc.record({ permission: permission(fc.option(id)), description: text, metadata: values }, { requiredKeys: ["permission"] })),
    }, { requiredKeys: ["permissions"] })),
    groups: each(groups, () => fc.record({ description: text, roles: assignments }, { requiredKeys: [] })),
    actors: each(actors, () => fc.record({ name: id, type: id, disabled: fc.boolean(), attributes: values, groups: fc.subarray(groups), roles: assignments }, { requiredKeys: [] })),
    shares: few(fc.tuple(holder, share).map(([who, what]) => ({ ...who, ...what }))),
    records: each(resources.slice(0, 1), () => some(id).chain((keys) => each(keys, () => fc.record({ note: text })))),
  });
});
