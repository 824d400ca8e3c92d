import { expect, test } from "vitest";
import { book } from "../dequel/testing/library";
import { conditionOf } from "./check";
import { compile } from "./compile";

const truthOf = (scope: string, json: string) => compile(conditionOf(scope, book))({}, { now: 0, ...JSON.parse(json) });

test.each(["actor.org == context.org", "actor.org != context.org", "context.org in actor.orgs", "overlaps(actor.orgs, context.orgs)", "subset(actor.orgs, context.orgs)"])(
  "%s is unknown between ids that JSON has rounded",
  (scope) => {
    const ids = (id: string) => `{"org": ${id}, "orgs": [${id}]}`;
    expect(truthOf(scope, `{"actor": ${ids("1234567890123456789")}, "context": ${ids("1234567890123456790")}}`)).toBeUndefined();
    expect(truthOf(scope, `{"actor": ${ids('"1234567890123456800"')}, "context": ${ids("1234567890123456790")}}`)).toBeUndefined();
    expect(truthOf(scope, `{"actor": ${ids('"1234567890123456789"')}, "context": ${ids('"1234567890123456790"')}}`)).toBe(scope.includes("!="));
  },
);

test.each(["actor.org != 1234567890123456789", "1234567890123456789 != actor.org", "actor.org not in [1, 1234567890123456789]", "not overlaps(actor.orgs, [1234567890123456789])"])(
  "%s doesn't hold of that very id once JSON has rounded it",
  (scope) => {
    const truthFor = (id: string) => truthOf(scope, `{"actor": {"org": ${id}, "orgs": [${id}]}}`);
    expect(["1234567890123456789", '"1234567890123456789"', "7"].map(truthFor)).toEqual([undefined, false, true]);
  },
);

test("request values that aren't ids still compare", () => {
  expect(truthOf("actor.limit > context.amount", '{"actor": {"limit": 1e30}, "context": {"amount": 5}}')).toBe(true);
  expect(truthOf("context.amount < 10000000000000000", '{"context": {"amount": 1.5}}')).toBe(true);
  expect(truthOf("actor.rate == context.rate", '{"actor": {"rate": 1.5}, "context": {"rate": "1.50"}}')).toBe(true);
});
