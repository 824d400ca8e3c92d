import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { analyze } from "../../dequel/analyze";
import { outlineOf, schemaFrom } from "../../dequel/outline";
import { parseQuery } from "../../dequel/parse";
import { queryOn } from "../../dequel/testing/queries";
import { freshDatabase, type TestDatabase } from "../testing/database";
import { policyTables } from "./policy-tables";
import type { Criteria } from "./request";
import { search } from "./search";
import type { SearchTable } from "./table";

let database: TestDatabase;

beforeAll(async () => {
  database = await freshDatabase();
  await database.pool.query(`
    INSERT INTO roles VALUES ('reader', NULL), ('writer', 'Writes');
    INSERT INTO inheritances VALUES ('i', 'writer', 'reader');
    INSERT INTO permissions VALUES
      ('p1', 'reader', 'memo:*:read:mine', NULL, '{"ticket": "T-1"}', false, 'memo', NULL, 'read', 'mine', NULL),
      ('p2', 'writer', 'memo:*:update:mine', NULL, NULL, false, 'memo', NULL, 'update', 'mine', NULL),
      ('p3', 'writer', 'memo:*:read:always', NULL, NULL, false, 'memo', NULL, 'read', 'always', NULL);
    INSERT INTO actors VALUES
      ('ops', 'Olive', 'user', false, '{"site": "north", "level": 3, "__proto__": "x", "teams": ["a", 7], "onCall": true, "since": "2024-05-06", "desk": {"floor": 12}}'),
      ('bot', NULL, 'service', true, '{"level": "high", "teams": "a", "onCall": false, "since": 5, "desk": [1]}');
    INSERT INTO groups VALUES ('ops', 'Operations'), ('idle', NULL);
    INSERT INTO memberships VALUES ('m', 'bot', 'ops');
    INSERT INTO assignments VALUES
      ('a1', 'writer', 'ops', NULL, 'acme', '2027-03-04T09:30Z'), ('a2', 'reader', NULL, 'ops', NULL, NULL), ('a3', 'reader', 'bot', NULL, NULL, NULL)`);
});

async function ids(table: SearchTable<{ id: string }>, criteria: Criteria) {
  return (await search(database, table, { ...criteria, page: { size: 100 } })).rows.map((row) => row.id).join(" ");
}

test.each<[keyof typeof policyTables, string, string]>([
  ["roles", "inherits:reader", "writer"],
  ["roles", "inheritedBy.description:^W", "reader"],
  ["roles", "permissions { action:read scope:mine }", "reader"],
  ["roles", "permissions.action:read permissions.scope:mine", "reader writer"],
  ["permissions", "metadata.ticket:T-1", "p1"],
  ["actors", "kind:service groups { assignments.role:reader }", "bot"],
  ["actors", "groups:null", "ops"],
  ["actors", "properties.site:north properties.__proto__:x", "ops"],
  ["actors", "properties.level:3", "ops"],
  ["actors", "properties.site:null", "bot"],
  ["actors", "properties.level:>2", "ops"],
  ["actors", "properties.level:!1..10", "bot"],
  ["actors", "properties.teams:a", "bot ops"],
  ["actors", "properties.teams:[7, z]", "ops"],
  ["actors", "-properties.teams:7", "bot"],
  ["actors", "properties.teams:null", ""],
  ["actors", "properties.onCall:true", "ops"],
  ["actors", "properties.onCall:!true", "bot"],
  ["actors", "properties.since:2024-01..@today", "ops"],
  ["actors", "properties.since:@today", ""],
  ["actors", "properties.desk.floor:>=12", "ops"],
  ["actors", "properties.desk.floor:null", "bot"],
  ["actors", "properties { desk { floor:12 } site:^n }", "ops"],
  ["groups", "-members.disabled:yes", "idle"],
  ["assignments", "holder:ops", "a1 a2"],
  ["assignments", "holder { id:ops type:groups }", "a2"],
  ["assignments", "holder.id:!ops", "a3"],
  ["assignments", "holder { id:null }", ""],
  ["assignments", "holder { name:null }", "a2 a3"],
  ["assignments", "holder.members:bot or holder.name:Olive", "a1 a2"],
  ["assignments", "group:null expiresAt:2027-03", "a1"],
])("%s with %s are %j", async (name, query, expected) => {
  expect(await ids(policyTables[name], { query })).toBe(expected);
  const inSearchBox = schemaFrom(JSON.parse(JSON.stringify(outlineOf(policyTables[name].schema))));
  expect(() => analyze(parseQuery(query), inSearchBox, Date.now())).not.toThrow();
});

test("a bare word finds an assignment by its role or its holder's name", async () => {
  expect(await ids(policyTables.assignments, { query: "OLIV", bareWords: true })).toBe("a1");
  expect(await ids(policyTables.assignments, { query: "read -bot", bareWords: true })).toBe("a2");
});

test("a bare word ignores case beyond ASCII, and has no wildcards", async () => {
  await database.pool.query(String.raw`INSERT INTO domains VALUES ('d1', 'ÉCOLE 5%_\'), ('d2', 'école 50x')`);
  expect(await ids(policyTables.domains, { query: "École", bareWords: true })).toBe("d1 d2");
  for (const query of ['"5%"', "_", String.raw`"\\"`]) expect(await ids(policyTables.domains, { query, bareWords: true })).toBe("d1");
});

test("a plain filter takes its value literally", async () => {
  const filtered = (path: string, value: string | string[] | null) => ids(policyTables.assignments, { filters: [[path, value]] });
  expect(await filtered("tenant", null)).toBe("a2 a3");
  for (const value of ["null", "*acme", "acme or id:a2", []]) expect(await filtered("tenant", value)).toBe("");
  expect(await filtered("actor", ["ops", "bot"])).toBe("a1 a3");
});

test("rows come back as the policy holds them", async () => {
  expect((await search(database, policyTables.assignments, { sort: ["-role"], page: { size: 1 } })).rows).toEqual([
    { id: "a1", role: "writer", actor: "ops", group: null, tenant: "acme", expiresAt: "2027-03-04T09:30:00.000Z" },
  ]);
});

test.each<SearchTable<{ id: string }>>(Object.values(policyTables))("PostgreSQL accepts every field, sort and word of $name", async (table) => {
  const everyName = table.schema.names.map((name) => `${name}:null`).join(" or ");
  for (const query of [everyName, "word", ...fc.sample(queryOn(table.schema), { seed: 7, numRuns: 12 })]) {
    await expect(search(database, table, { query, bareWords: true, sort: table.sortable.toReversed(), page: { size: 1 } })).resolves.toHaveProperty("rows");
  }
});
