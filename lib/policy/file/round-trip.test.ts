import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { finish } from "../../base/work";
import { csvLines } from "../export/csv";
import { tableKinds } from "../import/tables";
import { tryOut } from "../proposal";
import { awkwardPolicy } from "./testing/awkward";
import { imported, policyFrom, proposalOf, textOf } from "./testing/files";

const runs = { seed: 8, numRuns: 60 };

test.each(["yaml", "json"] as const)("export as %s, then import, changes nothing", (syntax) => {
  fc.assert(fc.property(awkwardPolicy, (content) => {
    const policy = policyFrom(content);
    const text = textOf(policy, syntax);
    expect(finish(tryOut(policy, proposalOf(text, { syntax }))).changes).toEqual([]);
    expect(textOf(policyFrom(text), syntax)).toBe(text);
  }), runs);
});

test("other readers of YAML 1.1 and 1.2 find in the export what JSON.parse finds", () => {
  fc.assert(fc.property(awkwardPolicy, (content) => {
    const policy = policyFrom(content);
    for (const version of ["1.1", "1.2"] as const) expect(parse(textOf(policy, "yaml"), { version })).toEqual(JSON.parse(textOf(policy)));
  }), { ...runs, numRuns: 30 });
});

test("each exported table imports without a change, and the four rebuild the roles, actors and shares", async () => {
  await fc.assert(fc.asyncProperty(awkwardPolicy, async (content) => {
    const policy = policyFrom(content);
    const groups = Object.fromEntries(Object.entries(content.groups).map(([id, group]) => [id, { description: group?.description }]));
    let rebuilt = policyFrom({ resources: content.resources, records: content.records, groups });
    for (const kind of tableKinds) {
      const lines = [...csvLines(policy, kind)];
      if (lines.length === 1) continue;
      expect(await imported(policy, lines.join(""))).toMatchObject({ kind, changes: [] });
      rebuilt = (await imported(rebuilt, lines.join(""))).after;
    }
    // A table counts a repeated row once.
    for (const kind of tableKinds) expect(new Set(csvLines(rebuilt, kind))).toEqual(new Set(csvLines(policy, kind)));
  }), runs);
});
