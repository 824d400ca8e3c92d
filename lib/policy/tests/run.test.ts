import { expect, test } from "vitest";
import { finish } from "../../base/work";
import { check, type CheckRequest } from "../ask";
import { policyFrom } from "../file/testing/files";
import { brokenTests } from "./broken";
import { testOfDecision } from "./from-decision";
import { runFile, runFiles } from "./run";

const content = {
  resources: {
    desk: { attributes: { city: "string" } },
    blog_post: {
      attributes: { author_id: "string", desk_id: "string", title: "string", fee: "integer" },
      relations: { desk: { kind: "belongs_to", resource: "desk", foreignKey: "desk_id" } },
      arguments: { city: { fromPath: "desk.city" } },
      scopes: { own: "author_id == actor.id", local: "arg.city == actor.city", verified: "context.mfa == true" },
      fieldGroups: { public: { fields: ["title"] }, money: { fields: ["fee"] } },
    },
  },
  roles: { author: { permissions: ["blog_post:*:update:own", "blog_post:*:read:always:public", "blog_post:*:destroy:verified"] } },
  groups: { staff: { roles: ["author"] } },
  actors: { ann: { roles: ["author"] }, "007": { roles: [{ role: "author", tenant: "acme", expiresAt: "2030-01-01T00:00:00Z" }] } },
  records: { blog_post: { p1: { author_id: "ann" } } },
};
const policy = policyFrom(content);
const now = Date.parse("2027-01-01");

const fileWith = (assertion: string) => `resource: MyApp.BlogPost
actors:
  local: {city: Oslo, permissions: ["blog_post:*:update:local", "blog_post:*:read:no_such_scope"]}
  member: {id: m1, groups: [staff]}
  hollow: {id: ann, permissions: []}
tests:
  - name: the test
    ${assertion}
`;
const run = (assertion: string) => finish(runFile(policy, { name: "a.yaml", source: fileWith(assertion) }, now))[0];

test.each([
  ["can", "actor: ann, action: update"],
  ["can", "actor: ann, action: update, id: p1"],
  ["can", "actor: ann, action_type: read"],
  ["can", "actor: member, action: update, record: {author_id: m1}"],
  ["can", "actor: local, action: update, record: {}, arguments: {city: Oslo}"],
  ["can", "actor: 007, action: read, tenant: acme"],
  ["can", "actor: ann, action: destroy, id: p1, context: {mfa: true}"],
  ["cannot", "actor: ann, action: update, record: {author_id: bo}"],
  ["cannot", "actor: ann, action: update, id: p1, changes: {author_id: bo}"],
  ["cannot", "actor: 007, action: read, tenant: acme, now: 2030-01-01T00:00:00Z"],
  ["cannot", "actor: local, action: read"],
  ["cannot", "actor: hollow, action: read"],
  ["cannot", "actor: null, action: read"],
  ["fields_visible", "actor: ann, action: read, fields: [title]"],
  ["fields_hidden", "actor: ann, action: read, fields: [fee]"],
])("assert_%s {%s} passes, and its opposite fails with an explanation", (kind, members) => {
  const opposite = { can: "cannot", cannot: "can", fields_visible: "fields_hidden", fields_hidden: "fields_visible" }[kind];
  expect(run(`assert_${kind}: {${members}}`)).toEqual({ file: "a.yaml", name: "the test", status: "passed" });
  expect(run(`assert_${opposite}: {${members}}`)).toMatchObject({ status: "failed", explanation: expect.stringContaining("Decision:") });
});

test("a deny that rests on a missing value passes with a warning, and a wrong reason fails", () => {
  expect(run("assert_cannot: {actor: ann, action: update, record: {}}")).toMatchObject({ status: "passed", warning: expect.stringContaining("record.author_id") });
  expect(run("assert_cannot: {actor: ann, action: create, reason: denied_by_rule}")).toMatchObject({ status: "failed", message: expect.stringContaining("no_permission") });
});

test.each([
  ["assert_cannot: {actor: anne, action: read}", "Did you mean `ann`?"],
  ["assert_cannot: {actor: ann, action: raed}", "Did you mean `read`?"],
  ["assert_cannot: {actor: ann, action: read, resource: nothing}", "no resource `nothing`"],
  ["assert_cannot: {actor: ann, action: read, recrod: {}}", "Line 8"],
  ["assert_fields_hidden: {actor: ann, action: read, fields: [fees]}", "no field `fees`"],
  ["description: nothing is asserted", "exactly one of"],
])("%s is an error, never a pass", (assertion, words) => {
  expect(run(assertion)).toMatchObject({ status: "error", message: expect.stringContaining(words) });
});

test("no test at all is an error", () => {
  expect(finish(runFiles(policy, [{ name: "a", source: "resource: desk" }], now))).toMatchObject({ passed: 0, failed: 1, errored: 1 });
  expect(() => finish(runFiles(policy, [], now))).toThrow("no tests");
});

const requests: CheckRequest[] = [
  { actor: "ann", resource: "blog_post", action: "update", id: "p1" },
  { actor: "ann", resource: "blog_post", action: "update" },
  { actor: "007", resource: "blog_post", action: "read", tenant: "acme" },
  { actor: { id: "007", roles: ["author", "gone"], attributes: { city: "no" } }, resource: "blog_post", action: "update", record: { author_id: "007" } },
];

test.each(requests)("a test made from %j passes, and breaks when the role is emptied", (request) => {
  const file = { id: "t", ...testOfDecision(policy, request, check(policy, request, now).allowed, now) };
  expect(finish(runFile(policy, file, now))).toMatchObject([{ status: "passed" }]);
  const after = policyFrom({ ...content, roles: { author: {} } });
  expect(finish(brokenTests([file], { before: policy, after }, now))).toMatchObject([{ id: "t", name: file.name }]);
  expect(finish(brokenTests([file], { before: after, after }, now))).toEqual([]);
});
