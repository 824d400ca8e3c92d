import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { buildModel } from "../engine/model";
import { typeLines } from "../policy/export/types";
import { typeErrors } from "./testing/compile";
import { desk } from "./testing/desk";

const opening = [
  `import { actingAs, assertFieldsHidden, createClient, createEvaluator } from ${JSON.stringify(path.join(import.meta.dirname, "index"))};`,
  'import type { Model } from "./model";',
  'const client = createClient<Model>({ url: "", key: "" });',
  "const evaluator = createEvaluator<Model>({ model: client, resolver: client });",
  'const [access, guard, ann] = [await evaluator.forActor("ann"), evaluator.guard("ticket", { actions: { finish: "close" } }), actingAs("ann")];',
  "type Json = string | number | boolean | null | Json[] | { [member in string]?: Json };",
  "declare const row: { id: bigint; owner: string | null; due: Date; origin: Json; undeclared: number };",
];

/** Each line must compile as `«right|wrong»` is resolved to the left, and must not as any one is resolved to the right. */
const lines = [
  'access.can("«ticket|tickt»", "«close|clsoe»", { «owner|ownr»: "ann", team: { members: [{ «user|usr»: "a" }] }, origin: { «city|cty»: "x" } });',
  'access.can("«ticket|team»", "close", row, { changes: { «status|stats»: «"open"|true» }, arguments: { «note|nite»: "ok" } });',
  'access.can("«odd/name-1.x|odd»", "«a-b|ab»", { «"it\'s"|its»: [1, null] });',
  'access.filter("ticket", "«read|list»"); access.redact("ticket", [row], { can: ["close"] })[0]?.can.«close|update»;',
  'client.check({ actor: "ann", resource: "«ticket|post»", action: "«ping|pong»", record: { «due|date»: new Date() } });',
  'client.checkMany({ actor: "ann", checks: [{ resource: "ticket", action: "close" }, { resource: "team", action: "«read|close»" }] });',
  'client.shares.create({ actor: "ann", resource: "ticket", id: 1, action: "«close|shut»" });',
  'createEvaluator<Model>({ model: client, resources: { «ticket|tiket»: { loaders: { «team|taem»: ({ «team_id|teamId» }) => null } } } });',
  'guard.authorize("«finish|finsh»", { actor: "ann", record: row }); evaluator.guard("team", { actions: { a: "«read|close»" } });',
  'guard.define("finish", { args: ["«status|stats»"], run: ({ input }) => input.«owner|ownr» })(«row, |»«"done"|1», { «phone|fone»: "" }, ann);',
  'guard.define("read", { run: async () => 1 }).orThrow(ann).then((value) => value.«toFixed|trim»());',
  'guard.calculation("close", { args: ["«owner|ownr»", { optional: { arg: "«note|nite»" } }] })(«"ann"|1», ann); guard.calculation("close")(row«, ann|»);',
  'assertFieldsHidden(access, "ticket", "«read|reed»", ["«phone|fone»"]);',
];

function resolved(line: string, wrong = -1) {
  let i = 0;
  return line.replace(/«(.*?)\|(.*?)»/g, (_, right, other) => (i++ === wrong ? other : right));
}

test("with generated types, a misspelt resource, action or attribute fails to compile", () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "grantbook-test-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const model = buildModel({ ...desk, resources: { ...desk.resources, "odd/name-1.x": { actions: { "a-b": "action" }, attributes: { "it's": "integer[]" } } } });
  const mistakes = lines.flatMap((line) => [...line.matchAll(/«/g)].map((_, i) => resolved(line, i)));
  const sources = { "model.ts": typeLines(model), "right.ts": [...opening, ...lines.map((line) => resolved(line))], "wrong.ts": [...opening, ...mistakes] };
  for (const [name, text] of Object.entries(sources)) fs.writeFileSync(path.join(folder, name), text.join("\n"));

  const errors = typeErrors(Object.keys(sources).map((name) => path.join(folder, name)));
  expect(errors.filter((error) => !error.startsWith("wrong.ts"))).toEqual([]);
  expect(mistakes.filter((_, i) => !errors.some((error) => error.startsWith(`wrong.ts:${opening.length + i + 1}:`)))).toEqual([]);
});
