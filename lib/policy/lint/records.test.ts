import { expect, test } from "vitest";
import { finish } from "../../base/work";
import { Draft } from "../draft";
import { review } from "../review";
import type { ResourceRow } from "../rows";
import { now, reviewOf, snapshotOf } from "../testing/snapshots";

const resources = {
  invoice: {
    attributes: { due: "date", total: "decimal", tags: "string[]", code: "string" },
    relations: { team: { kind: "belongs_to", resource: "team" }, lines: { kind: "embeds_many", attributes: { count: "integer" } } },
  },
  team: { attributes: { size: "integer" } },
};
const withValues = (values: object) => ({ resources, records: { invoice: { "inv-1": values } } });

test.each([
  [{ due: "03/02/2030" }, ["due"]],
  [{ total: "1.200,5" }, ["total"]],
  [{ tags: "urgent" }, ["tags"]],
  [{ team: "north" }, ["team"]],
  [{ team: { size: "big" } }, ["team", "size"]],
  [{ lines: { count: 1 } }, ["lines"]],
  [{ lines: [{ count: 1 }, { count: 1.5 }] }, ["lines", 1, "count"]],
])("the known record %j is warned of", (values, path) => {
  expect(reviewOf(withValues(values)).findings).toMatchObject([{ severity: "warning", code: "mistyped_value", kind: "record", member: "values", path }]);
});

test("the warning names the record, the value and the form to use", () => {
  expect(reviewOf(withValues({ due: "03/02/2030" })).findings).toMatchObject([
    { message: "`due` of the known invoice `inv-1` isn't a date, so it counts as missing.", hint: 'Write it like "2027-03-04".' },
  ]);
});

test("values that convert, nulls and undeclared members draw no warning", () => {
  expect(reviewOf(withValues({ due: "2030-02-03", total: "12.5", tags: ["a", null], code: 7, team: null, lines: [], note: {} })).findings).toEqual([]);
});

test("changing a type warns of the values that no longer fit, and not of those that never did", () => {
  const draft = new Draft(snapshotOf(withValues({ code: "x", due: "soon" })));
  draft.put("resource", snapshotOf({ resources: { ...resources, invoice: { ...resources.invoice, attributes: { due: "date", code: "integer" } } } }).get("resource", "invoice") as ResourceRow);
  expect(finish(review(draft, now)).findings).toMatchObject([{ code: "mistyped_value", path: ["code"] }]);
});
