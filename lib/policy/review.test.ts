import { describe, expect, test } from "vitest";
import { finish } from "../base/work";
import { Draft } from "./draft";
import { review } from "./review";
import { now, reviewOf, snapshotOf } from "./testing/snapshots";

const post = {
  attributes: { author_id: "string", status: "string", views: "integer" },
  scopes: { own: "author_id == actor.id" },
  fieldGroups: { open: { fields: "all" } },
};
const withGrants = (...permissions: string[]) => ({ resources: { post }, roles: { writer: { permissions } }, actors: { ann: { roles: ["writer"] } } });
const withScopes = (scopes: object) => ({ resources: { post: { ...post, scopes } } });
const codesOf = (policy: object) => reviewOf(policy).findings.map(({ severity, code }) => `${severity} ${code}`);

test("a sound policy has no findings", () => {
  expect(codesOf(withGrants("post:*:read:always:open", "post:*:update:own", "!post:p1:update:"))).toEqual([]);
});

describe("a grant", () => {
  test.each([
    ["post", "parse_error", undefined],
    ["psot:*:read:own", "unknown_resource", "post"],
    ["post:*:udpate:own", "unknown_action", "update"],
    ["post:*:raed*:own", "unknown_action_type", "read*"],
    ["post:*:read:onw", "unknown_scope", "own"],
    ["post:*:read:own:opne", "unknown_field_group", "open"],
  ])("%s is refused as %s, with the nearest name", (string, code, fix) => {
    expect(reviewOf(withGrants(string)).findings.map((finding) => [finding.severity, finding.code, finding.fix])).toEqual([["error", code, fix]]);
  });

  test("that denies a field group is refused", () => {
    expect(codesOf(withGrants("!post:*:read:always:open"))).toEqual(["error deny_with_field_group"]);
  });

  test.each([
    ["scoped_deny", ["!post:*:read:own"]],
    ["empty_scope", ["post:*:read:"]],
    ["looks_like_instance", ["post:post_1:read"]],
    ["shadowed_by_deny", ["post:*:read:own", "!post:*:*:always"]],
    ["redundant", ["post:*:read:own", "post:*:*:always"]],
    ["full_access", ["*:*:*:always"]],
  ])("is warned of as %s", (code, strings) => expect(codesOf(withGrants(...strings))).toContain(`warning ${code}`));

  test("with a field group isn't redundant beside one that has a narrower scope", () => {
    expect(codesOf(withGrants("post:*:read:own", "post:*:read:always:open"))).toEqual([]);
  });
});

test.each([
  ["error unknown_role", { actors: { ann: { roles: ["nobody"] } } }],
  ["error unknown_group", { actors: { ann: { groups: ["nobody"] } } }],
  ["error unknown_actor", { resources: { post }, shares: [{ actor: "nobody", permission: "post:p1:read:" }] }],
  ["error unknown_domain", { resources: { post: { domain: "nowhere" } } }],
  ["error cycle", { roles: { a: { inherits: ["b"] }, b: { inherits: ["a"] } } }],
  ["error cycle", withScopes({ a: { inherits: ["b"] }, b: { inherits: ["a"] } })],
  ["error invalid_scope", withScopes({ always: "views > 1" })],
  ["warning unused_role", { roles: { idle: {} } }],
  ["warning expired", { roles: { a: {} }, actors: { ann: { roles: [{ role: "a", expiresAt: "2030-01-01T00:00:00Z" }] } } }],
  ["warning deprecated_write", withScopes({ seen: { where: "views > 1", write: false } })],
])("a policy gets the %s", (code, policy) => expect(codesOf(policy)).toContain(code));

test.each([
  ['stauts == "draft"', "stauts", "Did you mean `status`?"],
  ['status < "m"', 'status < "m"', "<"],
  ['views == "many"', '"many"', "integer"],
  ['fragment("1 = 1")', "fragment", "SQL"],
  ["views > 1 and", "", "end"],
])("the scope `%s` is refused at its mistake", (where, marked, words) => {
  const [finding] = reviewOf(withScopes({ bad: where })).findings;
  expect(finding.code).toBe("invalid_scope");
  expect(where.slice(finding.span.start, finding.span.end)).toBe(marked);
  expect(`${finding.message} ${finding.hint}`).toContain(words);
});

test.each([
  ["scope", "post|own"],
  ["fieldGroup", "post|open"],
  ["resource", "post"],
] as const)("a %s that a grant names is in use", (kind, id) => {
  const draft = new Draft(snapshotOf(withGrants("post:*:read:own:open")));
  draft.remove(kind, id);
  expect(finish(review(draft, now)).findings.map(({ code }) => code)).toEqual(["in_use"]);
});

test("every error is listed, not just the first", () => {
  expect(codesOf(withGrants("psot:*:read:own", "post:*:udpate:own", "post:*:read:onw")).sort()).toEqual(["error unknown_action", "error unknown_resource", "error unknown_scope"]);
});
