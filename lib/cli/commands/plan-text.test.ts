import { expect, test } from "vitest";
import { finish } from "../../base/work";
import { policyFrom, proposalOf } from "../../policy/file/testing/files";
import { planOf } from "../../policy/plan";
import { tryOut } from "../../policy/proposal";
import { planLines } from "./plan-text";

const stored = { version: 1, resources: { post: { attributes: { status: "string" } } }, records: { post: { p1: { status: "draft" } } } };

function linesFor(change: object): string[] {
  const proposal = proposalOf(JSON.stringify({ ...stored, ...change }));
  return planLines("policy.json", finish(planOf(proposal, finish(tryOut(policyFrom(stored), proposal)), [], 0)));
}

test("a plan counts the known records that change, and doesn't say that access stays the same", () => {
  const lines = linesFor({ records: { post: { p1: { status: "live" }, p2: {} } } });
  expect(lines).toContain("  This changes 2 known records, so checks that send only an id may be answered differently.");
  expect(lines).not.toContain("  Nobody gains or loses access.");
});

test("a plan that leaves known records alone doesn't mention them", () => {
  const lines = linesFor({ actors: { ann: {} } });
  expect(lines).toContain("  Nobody gains or loses access.");
  expect(lines.join("\n")).not.toContain("known record");
});
