import { expect, test } from "vitest";
import { buildModel } from "@/lib/engine/model";
import type { Resource } from "@/lib/engine/resource";
import { conditionOf } from "@/lib/expr/check";
import { completeScope } from "./complete-scope";
import { undeclaredIn } from "./lacking";
import { valuesRead } from "./trial";

const post = buildModel({
  resources: {
    post: { attributes: { status: "string", tenant: "string" }, relations: { team: {} } },
    team: { attributes: { region: "string" }, relations: { members: { kind: "has_many", resource: "member" } } },
    member: { attributes: { user_id: "string" } },
  },
}).resources.get("post") as Resource;

const offered = (text: string) =>
  completeScope(text, text.length, { shapes: [post.shape], actorAttributes: ["region"], arguments: ["center"] })?.options.map(({ label, apply }) => apply ?? label);

test.each([
  ["team.", ["region", "id", "members"]],
  ["status == actor.re", ["id", "region"]],
  ["arg.", ["center"]],
  ["exists(", ["team"]],
  ["exists(team.", ["members"]],
  ['status == "dra', undefined],
])("after %j it offers only %j", (text, options) => {
  expect(offered(text)).toEqual(options);
});

test.each([
  ["", "status", "== "],
  ["status ", "== ", "status"],
  ['status == "a (" ', "and ", "status"],
  ['status == "a" and ', "status", "== "],
  ["exists(team.members, is_nil(", "user_id", "status"],
  ["exists(team.members, true) or ", "status", "user_id"],
  ["ten", "record.tenant", "tenant"],
  ["ten", "tenant()", "tenant"],
])("after %j it offers %j and not %j", (text, wanted, unwanted) => {
  expect(offered(text)).toContain(wanted);
  expect(offered(text)).not.toContain(unwanted);
});

test.each([
  ["owner_id == actor.id and other", { name: "owner_id", type: "string" }],
  ["amount <= 2.5", { name: "amount", type: "integer" }],
  ["archived", { name: "archived", type: "boolean" }],
  ['made > ago(1, "day")', { name: "made", type: "datetime" }],
  ['"a" in tags', { name: "tags", type: "string[]" }],
  ["team.size > 1", null],
  ["folder.size > 1", null],
  ["exists(team.members, admin)", null],
])("%j needs the attribute %j", (source, attribute) => {
  expect(undeclaredIn(source, post)).toEqual(attribute);
});

test("a trial asks once for each value that is read, and for related records as JSON", () => {
  const condition = conditionOf("exists(team.members, user_id == actor.id) and team.region == context.region and status != actor.id", post.shape);
  expect(valuesRead(condition).map(({ name, outline }) => outline ?? name)).toEqual(['{"members":[{"user_id":"string"}]}', "record.status", "record.team.region", "actor.id", "context.region"]);
});
