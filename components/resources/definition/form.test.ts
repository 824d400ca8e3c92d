import fs from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import type { ResourceRow } from "@/lib/policy/rows";
import { snapshotOf } from "@/lib/policy/testing/snapshots";
import { newEntry } from "./entries";
import { formOf, hasFlawedNames, rowOf } from "./form";

const odd = snapshotOf({
  resources: {
    team: {},
    post: {
      description: " spaced ",
      attributes: { " a": { type: "string" }, b: {}, constructor: "integer" },
      relations: { team: {}, reviewers: { resource: "team" }, place: { kind: "embeds_one" } },
      scopeThrough: [{ relation: "reviewers", actions: ["read"] }, { relation: "team" }, { relation: "reviewers", actions: ["update"] }],
    },
  },
}).get("resource", "post") as ResourceRow;

test("a form that nobody changed gives back the saved row", () => {
  const sample = snapshotOf(parse(fs.readFileSync("prisma/sample-company.yaml", "utf8")));
  for (const row of [odd, ...sample.all("resource")]) expect(rowOf(formOf(row), row)).toEqual(row);
});

test("scopeThrough follows a relation that is renamed or removed", () => {
  const form = formOf(odd);
  const relations = form.relations.filter(({ name }) => name !== "reviewers").map((entry) => (entry.name === "team" ? { ...entry, name: "crew " } : entry));
  expect(rowOf({ ...form, relations }, odd).scopeThrough).toEqual([{ relation: "crew" }]);
});

test("an untouched new row is left out, and an unnamed or repeated one is a flaw", () => {
  const withNew = (members: object) => ({ ...formOf(odd), attributes: [...formOf(odd).attributes, { ...newEntry("string" as const), ...members }] });
  expect(rowOf(withNew({}), odd)).toEqual(odd);
  expect([{}, { untouched: false }, { untouched: false, name: "b " }, { untouched: false, name: "c" }].map((members) => hasFlawedNames(withNew(members)))).toEqual([false, true, true, false]);
});
