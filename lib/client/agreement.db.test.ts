import fc from "fast-check";
import { expect, test } from "vitest";
import { adminKey as key } from "../api/testing/runtime";
import { openNewsroom } from "../api/v1/testing/server";
import { officeActors, officeDoc, offices, officeSettings } from "../policy/testing/office";
import { createClient, createEvaluator } from "./index";

const { url, send } = await openNewsroom();
const grantbook = createClient({ url, key });
const evaluator = createEvaluator({ model: grantbook, resolver: grantbook });

const id = fc.constantFrom(...officeActors, ...officeActors, "nobody");
const given = fc.record({ id, attributes: fc.constantFrom({}, { team: "b" }), roles: fc.subarray(["r2", "gone"]), groups: fc.subarray(["g1"]) });
const actors = fc.oneof({ weight: 8, arbitrary: id }, { weight: 3, arbitrary: given }, { weight: 1, arbitrary: fc.constant(null) });
const records = fc.tuple(officeDoc, fc.constantFrom(1, "01", 2, 3, undefined)).map(([doc, key]) => ({ ...doc, id: key }));
const changes = fc.constantFrom(undefined, { folder_id: "f1" }, { owner: "bo" });
const requests = fc.tuple(actors, officeSettings, fc.array(fc.record({ record: records, changes }), { minLength: 6, maxLength: 6 }));
const draw = <T>(arbitrary: fc.Arbitrary<T>, seed: number, numRuns: number) => fc.sample(arbitrary, { seed, numRuns, unbiased: true });

const plain = (value: unknown) => JSON.parse(JSON.stringify(value));
/** Grants come in another order, and so may the names of what is missing. */
const verdictOf = ({ allowed, reason, missing }: { allowed: boolean; reason: string; missing?: readonly string[] }) => [allowed, reason, missing?.toSorted()];
const valuesOf = ({ kind, sql }: { kind: string; sql: { values: unknown[] } }) => [kind, new Set(sql.values.flat())];

test("the embedded evaluator answers as the server does, whatever the policy", async () => {
  const reasons = new Set<string>();
  for (const [seed, policy] of draw(offices, 7, 12).entries()) {
    expect((await send("PUT", "/api/policy", policy)).status).toBe(200);
    for (const [actor, { resource, action, tenant, context }, checks] of draw(requests, seed, 8)) {
      const asking = { actor, tenant, context, resource };
      const rows = checks.map(({ record }) => record);
      const [access, checked, redacted, filter, { capabilities }] = await Promise.all([
        evaluator.forActor(actor, { tenant, context }),
        grantbook.checkMany({ checks: checks.map((check) => ({ ...asking, action, ...check })) }),
        grantbook.redact({ ...asking, records: rows, can: [action] }),
        grantbook.filter({ ...asking, action }),
        grantbook.capabilities(asking),
      ]);
      expect(checks.map(({ record, ...details }) => verdictOf(access.check(resource, action, record, details)))).toEqual(checked.results.map(verdictOf));
      expect(rows.map((record) => access.can(resource, action, record))).toEqual(redacted.results.map(({ can }) => can[action]));
      expect(plain(access.redact(resource, rows, { can: [action] }))).toEqual(redacted.results);
      expect(valuesOf(access.filter(resource, action))).toEqual(valuesOf(filter));
      expect(access.capabilities(resource).map((each) => ({ ...each, missing: each.missing.toSorted() }))).toEqual(capabilities.map((each) => ({ ...each, missing: each.missing.toSorted() })));
      for (const { reason } of checked.results) reasons.add(reason);
    }
  }
  expect([...reasons].sort()).toEqual(["actor_disabled", "denied_by_rule", "granted", "missing_values", "no_actor", "no_permission", "scope_mismatch", "unknown_actor"]);
});
