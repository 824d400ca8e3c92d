import fs from "node:fs";
import { expect, test } from "vitest";
import { finish } from "../../base/work";
import { check } from "../ask";
import { tryOut } from "../proposal";
import { kinds } from "../rows";
import { Snapshot } from "../snapshot";
import { parseSections } from "./sections";
import { policyFrom, proposalOf, refusals, textOf } from "./testing/files";

const blog = policyFrom({ resources: { post: {} }, roles: { viewer: { permissions: ["post:*:read:always"] } }, actors: { ann: { roles: ["viewer"] } } });

test("every mistake is listed with its line, in the order of the file", async () => {
  const file = `version: 1
resources:
  post: {tabel: posts}
roles:
  editor:
    permissions:
      - post:*:udpate:always
actors:
  ann: {roles: [editr], disabled: maybe}
`;
  const faults = await refusals(() => policyFrom(file));
  expect(faults.map((fault) => fault.split(":")[0])).toEqual(["3 unknown_key", "7 unknown_action", "9 invalid_value", "9 unknown_role"]);
  expect(faults.join()).toMatch(/`table`.*`update`.*`editor`/);
});

test.each([
  ["", "The file is empty"],
  ["roles: {}", "`version` is missing"],
  ["version: 2", "needs a later Grantbook"],
  ["version: 1\nroles:\n  a: {}\n  a: {}", "4 duplicate_key"],
  ["version: 1\nroles:\n  a:\n    permissions:\n      - !post:*:read:always\n", "Put a value in quotes"],
  ["version: 1\nroles:\n  a:\n    permissions:\n      - post:p1:read:\n", "Put it in quotes"],
  ["version:\u00a01\nroles: {}", "no-break space"],
])("%j is refused: %s", async (file, words) => {
  expect((await refusals(() => policyFrom(file))).join()).toContain(words);
});

test("a large JSON file's mistake is placed, even where it might have been YAML", async () => {
  const file = `{"version": 1, "roles": {"a": {"description": "${"x".repeat(5_000_000)}"}},\n"groups": oops}`;
  expect(await refusals(() => policyFrom(file))).toEqual(["2 invalid_syntax: Line 2, column 11: Expected a value, but found `oops`."]);
});

test("ids that YAML would retype stay as they were written", () => {
  const policy = policyFrom("version: 1\nroles: {1.10: {}, no: {}}\nactors: {007: {roles: [1.10, no]}}");
  expect(JSON.parse(textOf(policy)).actors).toEqual({ "007": { roles: ["1.10", "no"] } });
});

test("sections replace only themselves, and can't remove what the others need", async () => {
  const withRoles = (roles: string) => finish(tryOut(blog, proposalOf(`version: 1\nroles: {${roles}}`, { sections: parseSections("roles") })));
  expect(withRoles("viewer: {}").changes).toMatchObject([{ kind: "permission", after: null }]);
  expect((await refusals(() => withRoles(""))).join()).toContain("in_use");
  expect(() => parseSections("")).toThrow("A section's name is missing");
});

test("the sample company has no findings, and has rows of every kind", () => {
  const { after, findings } = finish(tryOut(Snapshot.empty, proposalOf(fs.readFileSync("prisma/sample-company.yaml", "utf8"))));
  expect(findings.filter(({ code }) => code !== "expired")).toEqual([]);
  expect(kinds.filter((kind) => after.count(kind) === 0)).toEqual([]);
  const reason = (actor: string, resource: string, action: string, id: string) => check(after, { actor, resource, action, id, tenant: "southbay" }, Date.parse("2027-01-01")).reason;
  expect(reason("kit", "invoice", "read", "INV-2003")).toBe("granted");
  expect(reason("kit", "invoice", "read", "INV-2004")).toBe("denied_by_rule");
  expect(reason("milo", "shipment", "deliver", "SH-1004")).toBe("denied_by_rule");
  expect(reason("yusuf", "invoice", "approve", "INV-2004")).toBe("scope_mismatch");
});
