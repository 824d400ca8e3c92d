import fc from "fast-check";
import { expect, test } from "vitest";
import { readCheck, readChecks } from "./read-checks";
import { checkManyRequest, checkRequest } from "./requests";

const anything = fc.constantFrom<unknown>("a", 7, null, true, [], {}, { id: "ann" });
const mostly = (arbitrary: fc.Arbitrary<unknown>) => fc.oneof({ arbitrary, weight: 20 }, anything);
const usually = (value: unknown) => mostly(fc.constant(value));
const members = {
  ...Object.fromEntries(["actor", "resource", "action", "id", "tenant"].map((name) => [name, usually(name)])),
  ...Object.fromEntries(["record", "changes", "context", "arguments"].map((name) => [name, usually({ name })])),
};
const stray = fc.oneof({ arbitrary: fc.constant("{}"), weight: 20 }, fc.constantFrom('{"__proto__":{}}', '{"asOf":"a"}', '{"toString":"a"}')).map((text) => JSON.parse(text));
const part = fc.tuple(fc.record(members, { requiredKeys: [] }), stray).map(([usual, other]) => ({ ...usual, ...other }));

function outcomeOf(read: () => unknown) {
  try {
    return read();
  } catch {
    return "refused";
  }
}

function agree(bodies: fc.Arbitrary<unknown>, read: (body: unknown) => unknown, bySchema: (body: unknown) => unknown) {
  const refusals = fc.sample(bodies, { seed: 1, numRuns: 2000 }).filter((body) => {
    const expected = outcomeOf(() => bySchema(body));
    expect(outcomeOf(() => read(body)), JSON.stringify(body)).toEqual(expected);
    return expected === "refused";
  });
  expect(refusals.length).toBeGreaterThan(200);
  expect(refusals.length).toBeLessThan(1800);
}

test("a check is read exactly as its schema reads it", () => agree(mostly(part), readCheck, (body) => checkRequest.parse(body)));

test("so are the checks of a check-many, with their defaults", () => {
  const bodies = fc.tuple(part, mostly(fc.array(mostly(part), { maxLength: 2 }))).map(([defaults, checks]) => ({ ...defaults, checks }));
  agree(mostly(bodies), readChecks, (body) => {
    const { checks, ...defaults } = checkManyRequest.parse(body);
    return checks.map((check) => checkRequest.parse({ ...defaults, ...check }));
  });
});
