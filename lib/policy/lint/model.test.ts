import { expect, test } from "vitest";
import { policyFrom, refusals } from "../file/testing/files";

const chain = (length: number, own: object) => Object.fromEntries(Array.from({ length }, (_, i) => [`n${i}`, { ...own, inherits: i === 0 ? [] : [`n${i - 1}`] }]));

test.each([
  ["scopes", { where: 'title != "x"' }],
  ["fieldGroups", { fields: ["title"] }],
])("%s may inherit 64 levels deep, and a chain of thousands is refused by that limit", async (member, own) => {
  const policy = (length: number) => policyFrom({ resources: { post: { attributes: { title: "string" }, [member]: chain(length, own) } } });
  expect(() => policy(64)).not.toThrow();
  expect((await refusals(() => policy(5000)))[0]).toMatch(/at most 64 levels/);
});

const invoice = {
  domain: "billing",
  relations: { memberships: { kind: "has_many", resource: "membrship" }, team: { kind: "belongs_to", resource: "team" } },
};

test.each([
  ["a scope", { scopes: { mine: "exists(memberships, user_id == actor.id)", near: 'team.region == "north"' } }],
  ["a scope on its foreign key", { scopes: { mine: "team_id == actor.team_id" } }],
  ["a domain's scope", { scopes: { mine: { inherits: ["shared"] } } }],
  ["an argument", { arguments: { region: { fromPath: "team.region" } } }],
  ["scopeThrough", { scopeThrough: [{ relation: "team" }] }],
  ["a field group", { fieldGroups: { open: { fields: ["team_id"], mask: { team_id: "redact" } } } }],
])("a relation to an unknown resource is one error, though %s uses it", async (_, uses) => {
  const policy = {
    domains: { billing: { scopes: { shared: "exists(memberships)" } } },
    resources: { invoice: { ...invoice, ...uses } },
    roles: { clerk: { permissions: ["invoice:*:read:shared"] } },
  };
  expect(await refusals(() => policyFrom(policy))).toEqual([expect.stringMatching(/no resource `membrship`/), expect.stringMatching(/no resource `team`/)]);
});

test("a broken relation doesn't hide another mistake", async () => {
  const policy = { resources: { invoice: { relations: { lines: { kind: "embeds_many", resource: "line" } }, scopes: { any: "exists(lines)", open: "stauts == 1" } } } };
  expect(await refusals(() => policyFrom(policy))).toEqual([expect.stringMatching(/resource/), expect.stringMatching(/no attribute `stauts`/)]);
});
