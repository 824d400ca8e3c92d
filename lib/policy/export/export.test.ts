import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { policyFrom, textOf } from "../file/testing/files";
import type { Snapshot } from "../snapshot";
import { csvLines } from "./csv";
import { markdownLines } from "./markdown";
import { mermaidLines } from "./mermaid";

const odd = '=x"] | <b>';

function policy(order: <T>(items: T[]) => T[]) {
  const roles = order<[string, object]>([["viewer", { permissions: order(["post:*:read:always", "!post:*:destroy:always"]) }], [odd, { description: " @SUM(A1)", inherits: ["viewer"] }]]);
  return policyFrom({ resources: { post: {} }, roles: Object.fromEntries(roles), groups: { desk: { roles: order(["viewer", odd]) } } });
}

const written = policy((items) => items);
const markdown = (snapshot: Snapshot) => [...markdownLines(snapshot)].join("");

test("no export depends on the order in which things were added", () => {
  const exports = (snapshot: Snapshot) => [textOf(snapshot), textOf(snapshot, "yaml"), markdown(snapshot), mermaidLines(snapshot), [...csvLines(snapshot, "permissions")], [...csvLines(snapshot, "assignments")]];
  expect(exports(policy((items) => items.toReversed()))).toEqual(exports(written));
});

test("no cell of a table can run as a formula", () => {
  const cells = parse([...csvLines(written, "permissions")].join("")).flat();
  expect(cells).toContain(`'${odd}`);
  expect(cells.filter((cell) => /^\s*[=+@-]/.test(cell))).toEqual([]);
});

test("names stay text in Markdown and Mermaid", () => {
  expect(markdown(written)).toContain('### =x"\\] \\| \\<b\\>');
  expect(markdown(written)).toContain("| `!post:*:destroy:always` |");
  const chart = mermaidLines(written).join("");
  expect(chart).toContain('role_viewer --x|"deny destroy"| resource_post');
  expect(chart).not.toContain("<b>");
});

test("a grant on a record called `global` isn't drawn as one on every record", () => {
  const snapshot = policyFrom({ resources: { setting: {} }, roles: { ops: { permissions: ["setting:global:update:always"] } } });
  expect(mermaidLines(snapshot).join("")).toContain('|"update (global)"|');
});

test("Markdown gives the condition that a scope has for writes", () => {
  const scopes = { own: { where: "owner == actor.id", write: true } };
  expect(markdown(policyFrom({ resources: { post: { attributes: { owner: "string" }, scopes } } }))).toContain("| `own` | `owner == actor.id`; for writes, `true` |");
});
