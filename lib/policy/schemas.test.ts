import { expect, test } from "vitest";
import { z } from "zod";
import { attributesSchema, idSchema, jsonObjectSchema, nameSchema, relationsSchema, rowSchemas, timeSchema } from "./schemas";

const complaints = (schema: z.ZodType, value: unknown) => schema.safeParse(value).error?.issues.map(({ path, message }) => `${path.join(".")}: ${message}`) ?? [];

test("an id is 1 to 255 characters on one line, and isn't a dot or two", () => {
  for (const id of ["a", "zoë@example.com", "team:editor", " padded ", "...", "😀".repeat(255)]) expect(complaints(idSchema, id)).toEqual([]);
  for (const id of ["", ".", "..", "a\tb", "a\u0085", "a\0", "\ud800", "x".repeat(256), 7]) expect(complaints(idSchema, id)).toHaveLength(1);
});

test("a name has none of the characters that mean something in a permission string", () => {
  for (const name of ["apps/deployments", "a.b-c_d", "__proto__", "größe"]) expect(complaints(nameSchema, name)).toEqual([]);
  for (const name of ["a:b", "*", "a b", "a|b", "!a", "?a"]) expect(complaints(nameSchema, name)).toHaveLength(1);
});

test("__proto__ is kept and checked like any other key", () => {
  expect(Object.entries(attributesSchema.parse(JSON.parse('{"__proto__": "string"}')))).toEqual([["__proto__", "string"]]);
  expect(complaints(attributesSchema, JSON.parse('{"__proto__": {"type": "strng"}}'))).toEqual([expect.stringMatching(/^__proto__\.type: .*Did you mean `string`/)]);
});

test("each unknown key is named, with the nearest known one", () => {
  expect(complaints(relationsSchema, { team: { foreignkey: "x", resourse: "team" } })).toEqual([
    "team.foreignkey: Unknown key `foreignkey`. Did you mean `foreignKey`?",
    "team.resourse: Unknown key `resourse`. Did you mean `resource`?",
  ]);
});

test("times are made canonical, and impossible ones refused", () => {
  expect(timeSchema.parse("2030-01-01T02:00:00+02:00")).toBe("2030-01-01T00:00:00.000Z");
  expect(complaints(timeSchema, "2030-02-30T00:00:00Z")).toHaveLength(1);
});

test("free JSON holds only what PostgreSQL and a policy file can", () => {
  const nested = (levels: number): unknown => (levels === 0 ? 1 : { a: nested(levels - 1) });
  expect(complaints(jsonObjectSchema, nested(61))).toEqual([]);
  for (const value of [nested(62), { a: ["\0"] }, { "\ud800": 1 }, { a: Infinity }, { a: new Date() }, { a: undefined }, []]) expect(complaints(jsonObjectSchema, value)).toHaveLength(1);
});

test("a row's id must agree with its members, and a share has one holder", () => {
  expect(complaints(rowSchemas.membership, { id: "a\tb", actor: "a", group: "c" })).toHaveLength(1);
  const share = { id: "s", permission: "post:p1:read:", description: null, actor: "a", group: null, tenant: null, expiresAt: null };
  expect(rowSchemas.share.parse(share)).toEqual(share);
  expect(complaints(rowSchemas.share, { ...share, group: "g" })).toEqual(["actor: Give either an actor or a group."]);
});

test("the schemas describe themselves for OpenAPI", () => {
  const { properties } = z.toJSONSchema(rowSchemas.resource, { io: "input", unrepresentable: "any" });
  expect(properties?.["relations"]).toMatchObject({ type: "object", additionalProperties: { properties: { kind: { enum: expect.arrayContaining(["has_many"]) } } } });
});
