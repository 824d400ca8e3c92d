import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { check } from "../ask";
import { imported, policyFrom, refusals } from "../file/testing/files";
import { Snapshot } from "../snapshot";
import { readTime } from "./dates";
import { tableKinds, tables } from "./tables";

const blog = policyFrom({
  resources: { post: { attributes: { author_id: "string", cost: "integer" }, scopes: { own: "author_id == actor.id", cheap: "cost < actor.approval_limit" } } },
  roles: { viewer: { permissions: ["post:*:read:always"] }, editor: {} },
  groups: { newsroom: {} },
  actors: { ann: { name: "Ann", attributes: { desk: "news" }, roles: [{ role: "viewer", expiresAt: "2031-01-01T00:00:00Z" }] } },
});

const plain = "actor,role,expires_at\nzoë,editor,2030-01-31\n007,viewer,\n";

test.each<[string, string | Uint8Array]>([
  ["as it is", plain],
  ["with a byte-order mark and CRLF", `\ufeff${plain.replaceAll("\n", "\r\n")}`],
  ["as UTF-16 with tabs", iconv.encode(plain.replaceAll(",", "\t"), "utf-16le", { addBOM: true })],
  ["in Windows-1252 with semicolons", iconv.encode(`sep=;\n${plain.replaceAll(",", ";")}`, "windows-1252")],
  ["with a title, empty rows and stray spaces", `Access review,,\n\n${plain.replaceAll(",", " , ").replaceAll("\n", "\n,,\n")}`],
  ["with other headings in another order", 'Valid Until,ROLE,User ID\n31 Jan 2030,editor,zoë\nnever,viewer,="007"'],
  ["in a Markdown fence", `\`\`\`csv\n${plain}\`\`\`\n`],
])("a table is read %s", async (_, file) => {
  const { actors } = (await imported(blog, file)).file;
  expect(actors).toEqual({ ann: expect.anything(), "007": { roles: ["viewer"] }, zoë: { roles: [{ role: "editor", expiresAt: "2030-01-31T00:00:00.000Z" }] } });
});

test.each(tableKinds)("the template of %s imports, and a second time changes nothing", async (kind) => {
  const first = await imported(blog, tables[kind].template);
  expect([first.kind, first.changes.length > 1]).toEqual([kind, true]);
  expect((await imported(first.after, tables[kind].template)).changes).toEqual([]);
});

test.each([
  ["2030-01-31 17:00", "2030-01-31T17:00:00.000Z"],
  ["31.01.2030", "2030-01-31T00:00:00.000Z"],
  ["1/31/2030 5:30 PM", "2030-01-31T17:30:00.000Z"],
  ["January 31st, 2030", "2030-01-31T00:00:00.000Z"],
  ["2030-01-31 17:00:00+02", "2030-01-31T15:00:00.000Z"],
  ["20300131", "2030-01-31T00:00:00.000Z"],
])("%s is %s", (written, time) => expect(readTime(written)).toBe(time));

test("an ambiguous date is named, and an order settles it", async () => {
  const file = "actor,role,expires\nann,editor,03/04/2027";
  expect(await refusals(() => imported(blog, file))).toEqual([expect.stringMatching(/^2 ambiguous_value: .*`03\/04\/2027` could be day first or month first/)]);
  expect((await imported(blog, file, { dateOrder: "dmy" })).changes).toMatchObject([{ after: { expiresAt: "2027-04-03T00:00:00.000Z" } }]);
  expect(() => readTime("2030-02-30")).toThrow("isn't a date");
});

test("every bad row is reported with its line, counting lines inside cells", async () => {
  const file = 'role,permission,description\na,post:*:read:always,"two\nlines"\n,post:*:read:always,\n\nb,post:*:udpate:own,\n1.2E+11,post:*:read:always,\nc,post:*:read:always,x,y';
  expect((await refusals(() => imported(blog, file))).map((fault) => fault.split(":")[0])).toEqual(["4 invalid_value", "6 unknown_action", "7 ambiguous_value", "8 invalid_value"]);
});

test.each([
  "actor,role,tennant\nann,editor,acme",
  "actor,role,revoked\nann,editor,yes",
  "role,permission,tenant\neditor,post:*:read:always,acme",
  "role,permission,organisation\neditor,post:*:read:always,acme",
  "role,permission,end date\neditor,post:*:read:always,2020-01-01",
  "actor,role,resource_id\nann,editor,p1",
  "user,roles,tenant\nann,editor,acme",
  "user,roles,valid until\nann,editor,2020-01-01",
])("a column that would limit a grant is never passed over: %j", async (file) => {
  expect(await refusals(() => imported(blog, file))).toEqual([expect.stringMatching(/^1 unknown_column/)]);
});

test("a second column for what another already limits is only left out", async () => {
  expect((await imported(blog, "actor,role,org_id,organisation\nann,editor,acme,Acme Ltd")).notices).toEqual(["ignored_column"]);
});

test("an exact cell is taken as it is in an attribute's column too", async () => {
  expect((await imported(blog, `id,desk,code\nbo,'" padded ",'"true"`)).file.actors.bo.attributes).toEqual({ desk: " padded ", code: "true" });
});

test("merging keeps what the file doesn't mention, and replacing removes it", async () => {
  const merged = await imported(blog, "id,active,floor\nann,no,03");
  expect(merged.file.actors.ann).toMatchObject({ name: "Ann", disabled: true, attributes: { desk: "news", floor: "03" } });
  expect((await imported(blog, "actor,role\nann,viewer")).changes).toEqual([]);
  expect((await imported(blog, "actor,role\nann,editor", { replace: true })).file.actors.ann.roles).toEqual(["editor"]);
  expect((await imported(blog, "version: 1\nactors:\n  ann: {type: guest}")).file.actors.ann).toMatchObject({ name: "Ann", type: "guest" });
});

test("an attribute's heading takes the spelling that the policy uses", async () => {
  const { file, notices } = await imported(blog, "ID,DESK,Approval Limit,Floor\nbo,sport,50,2\nTotal,,50,");
  expect(file.actors).toEqual({ ann: expect.anything(), bo: { attributes: { desk: "sport", approval_limit: "50", Floor: "2" } } });
  expect(notices).toEqual(["skipped_line", "attribute_columns"]);
});

test.each(["ANN", "ann.", "ａｎｎ"])("a deny for %s, which would miss ann, gets a warning", async (id) => {
  expect((await imported(blog, `actor,permission\n${id},!post:p1:read:`)).notices).toEqual(["similar_id"]);
});

test("a permission can come as a column for each part", async () => {
  const { file } = await imported(blog, "role,resource,instance,action,scope,effect\neditor,post,,update,own,allow\neditor,post,a:b,read,,deny");
  expect(file.roles.editor.permissions).toEqual(["!post:a%3Ab:read:", "post:*:update:own"]);
});

test("an AshGrant role table imports in one step, and its scopes grant nothing until they are defined", async () => {
  const table = 'name,permissions\nauthor,"{blog:*:read:always,blog:*:publish:own}"';
  expect((await refusals(() => imported(Snapshot.empty, table))).join()).toContain("unknown_resource");
  const { after, file } = await imported(Snapshot.empty, table, { declare: true });
  expect(file.resources.blog).toMatchObject({ actions: { read: "read", publish: "action" }, scopes: { own: { external: true } } });
  const asked = ["read", "publish"].map((action) => check(after, { actor: { id: "a", roles: ["author"] }, resource: "blog", action, id: "1" }, 0));
  expect(asked).toMatchObject([{ allowed: true }, { allowed: false, missing: ["scope.own"] }]);
});

test.each([["", "is empty"], ["actor,role\n", "no rows"], ["a,b\n1,2", "No header"], ['actor,role\n"ann,editor', "never closed"]])("%j is refused: %s", async (file, words) => {
  expect((await refusals(() => imported(blog, file))).join()).toContain(words);
});

const policyJson = JSON.stringify({ version: 1, roles: { clerk: {} } }, null, 2);

test.each([
  ["after blank lines", `\n \r\n${policyJson}`],
  ["after a comment and a document marker", `# Roles\n---\n${policyJson}`],
  ["in a Markdown fence", `\n\`\`\`json\n${policyJson}\n\`\`\`\n\n`],
  ["as YAML in a fence of tildes", "~~~yaml\nversion: 1\nroles: {clerk: {}}\n~~~"],
  ["in a fence, when it is long", `\`\`\`\n${policyJson}${"\n".repeat(10_000)}\`\`\``],
])("a policy is read %s", async (_, file) => {
  for (const options of [{}, { kind: "policy" } as const]) expect(await imported(blog, file, options)).toMatchObject({ kind: "policy", changes: [{ kind: "role", id: "clerk" }] });
});

test("a mistake in a fenced policy keeps its line", async () => {
  expect(await refusals(() => imported(blog, '\n```json\n{"version": 1,\n"roles": {"a": {"inherits": ["b"]}}}\n```'))).toEqual([expect.stringMatching(/^4 unknown_role/)]);
});

test("a table with a line that begins like JSON is still a table", async () => {
  expect((await imported(blog, 'id,note\nbo,"Bo\n{the second}"')).kind).toBe("actors");
});
