import fs from "node:fs";
import path from "node:path";
import { mergeTests } from "@playwright/test";
import { readConfig } from "../../lib/api/config";
import { verifyPassword } from "../../lib/auth/users/password-hash";
import { ensureFirstAdmin } from "../../lib/auth/users/first-admin";
import { connect } from "../../lib/store/connect";
import { migrate } from "../../lib/store/migrate";
import { admin, adminKey, credentials } from "../testing/credentials";
import { test as withServer } from "../testing/fixtures";
import { expect, test as withProcesses, type processes } from "../testing/processes";
import { newDatabase, type Variables } from "../testing/server";

const test = mergeTests(withServer, withProcesses);
test.use({ policy: "empty" });

const policy = (permissions: string) => `version: 1
resources:
  post: {attributes: {author_id: string}, scopes: {own: author_id == actor.id}}
roles:
  editor: {permissions: [${permissions}]}
actors:
  ann: {roles: [editor]}
`;

const files = {
  "policy.yaml": policy("post:*:read:always, post:*:update:own"),
  "less.yaml": policy("post:*:read:always"),
  "typo.yaml": policy("post:*:udpate:own"),
  "tests.yaml": "resource: post\ntests:\n  - {name: Ann edits, assert_can: {actor: ann, action: update}}\n",
  "people.csv": "User;Role\r\n007;editor\r\n",
};

/** Runs a line of words, in which the name of a file stands for its path. */
function commandsIn(run: ReturnType<typeof processes>, env: Variables) {
  const folder = run.folder();
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  return (line: string) => run.command(line.split(" ").map((word) => (/\.(yaml|csv|json)$/.test(word) ? path.join(folder, word) : word)), env);
}

const said = (code: number, words: string, stream = "stdout") => ({ code, [stream]: expect.stringContaining(words) });

test("the commands work on a file, with no server", async ({ run }) => {
  const grantbook = commandsIn(run, {});
  const expected = {
    'check ann post update --record {"author_id":"ann"} --policy policy.yaml': said(0, "Allowed"),
    'explain ann post update --record {"author_id":"bo"} --policy policy.yaml': said(1, "scope_mismatch"),
    "who-can post update --policy policy.yaml": said(0, "ann  some  role:editor"),
    "who-can post udpate --policy policy.yaml": said(2, "has no action", "stderr"),
    "lint typo.yaml": said(1, "typo.yaml:5:26: error:"),
    "plan less.yaml --policy policy.yaml": said(0, "ann loses post:update"),
    "test tests.yaml --policy less.yaml --format json": said(1, '"failed": 1'),
    "test typo.yaml --policy policy.yaml": said(2, "ERROR"),
    "check ann --policy policy.yaml": said(2, "missing required argument", "stderr"),
  };
  await Promise.all(Object.entries(expected).map(async ([line, outcome]) => expect(await grantbook(line), line).toMatchObject(outcome)));

  expect(await grantbook("import people.csv --policy policy.yaml --output merged.json --yes")).toMatchObject(said(0, "Saved 2 changes"));
  expect(await grantbook("export --policy merged.json --table assignments")).toMatchObject(said(0, "007,,editor"));
});

test("the commands plan, apply, import and ask on a server", async ({ run, api }) => {
  const grantbook = commandsIn(run, { GRANTBOOK_URL: api.url, GRANTBOOK_KEY: adminKey });
  const { revision: start } = await api.load("empty");

  expect(await grantbook("apply policy.yaml")).toMatchObject(said(0, `as revision ${start + 1}`));
  expect(await grantbook("apply less.yaml")).toMatchObject(said(1, "Add --yes", "stderr"));
  expect(await grantbook("import people.csv --yes")).toMatchObject(said(0, `as revision ${start + 2}`));
  expect(await grantbook(`apply less.yaml --yes --revision ${start + 1}`)).toMatchObject(said(1, "Nothing was applied", "stderr"));
  expect(await grantbook(`apply less.yaml --yes --revision ${start + 2} --sections roles`)).toMatchObject(said(0, "007, ann lose post:update"));
  expect(await api.ask("check", { actor: "007", resource: "post", action: "read" })).toMatchObject({ allowed: true, revision: start + 3 });

  const expected = {
    "check ann post update": said(1, "no_permission"),
    [`who-can post update --as-of ${start + 2}`]: said(0, "2 actors"),
    "test tests.yaml": said(1, "DENY (no_permission)"),
    "export --format markdown": said(0, "### editor"),
    "export --key a-key-that-is-wrong": said(2, "error:", "stderr"),
    "lint": said(0, "0 errors"),
  };
  await Promise.all(Object.entries(expected).map(async ([line, outcome]) => expect(await grantbook(line), line).toMatchObject(outcome)));
});

async function databaseWithAdmin() {
  const DATABASE_URL = await newDatabase();
  const database = await connect(DATABASE_URL);
  await migrate(database);
  await ensureFirstAdmin(database, readConfig(credentials));
  return { DATABASE_URL, database };
}

test("reset-password gives the only admin a new password, with no server running", async ({ run }) => {
  const { DATABASE_URL, database } = await databaseWithAdmin();
  const { stdout } = await run.command(["admin", "reset-password", "--format", "json"], { DATABASE_URL });
  const { passwordHash } = await database.prisma.user.findFirstOrThrow().finally(database.close);
  const { email, password, disabled } = JSON.parse(stdout);
  expect(disabled).toBe(false);
  expect([email, await verifyPassword(password, passwordHash), await verifyPassword(admin.password, passwordHash)]).toEqual([admin.email, true, false]);
});

test("reset-password says that a disabled user still can't sign in", async ({ run }) => {
  const { DATABASE_URL, database } = await databaseWithAdmin();
  await database.prisma.user.updateMany({ data: { disabled: true } }).finally(database.close);
  const { stdout } = await run.command(["admin", "reset-password", admin.email.toUpperCase()], { DATABASE_URL });
  expect(stdout).toContain("They are disabled, and can't sign in");
});
