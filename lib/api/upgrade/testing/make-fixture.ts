// Saves this release's database and policy file, for later releases to open: npx tsx lib/api/upgrade/testing/make-fixture.ts
import fs from "node:fs";
import path from "node:path";
import { version } from "../../../../package.json";
import { createApiKey, revokeApiKey } from "../../../auth/api-keys";
import { signInWithPassword } from "../../../auth/sign-in/password";
import { createUser } from "../../../auth/users/manage";
import { hashPassword } from "../../../auth/users/password-hash";
import { dump } from "../../../store/backup/dump";
import { writeBackupFile } from "../../../store/backup/file";
import { listStoredTests, storeTests } from "../../../store/policy-tests";
import { startScratchServer } from "../../../store/testing/scratch-server";
import { readConfig } from "../../config";
import { firstStart } from "../../first-start";
import { createRuntime, type Runtime } from "../../runtime";
import { clientOf, filesOf, type Facts } from "./fixture";

const admin = { email: "admin@example.com", password: "a password for tests only" };
const auditor = { email: "auditor@example.com", password: "another password for tests" };

const questions = [
  { actor: "edda", resource: "shipment", action: "read", id: "SH-1001", tenant: "northport" },
  { actor: "edda", resource: "shipment", action: "read", id: "SH-1003", tenant: "southbay" },
  { actor: "farid", resource: "shipment", action: "update", id: "SH-1003", tenant: "southbay" },
  { actor: "ines", resource: "shipment", action: "deliver", id: "SH-1001", tenant: "northport" },
  { actor: "kaito", resource: "invoice", action: "read", id: "INV-2001", tenant: "northport" },
];

const tests = `resource: shipment
actors:
  dispatcher: {permissions: ["shipment:*:read:always"]}
tests:
  - {name: reading is not dispatching, assert_cannot: {actor: dispatcher, action: dispatch}}
`;

async function addAccounts({ database }: Runtime) {
  const passwordHash = await hashPassword(auditor.password);
  const keys = await database.transaction(async (connection) => {
    await createUser(connection, admin.email, { email: auditor.email, role: "auditor" }, { passwordHash });
    const kept = await createApiKey(connection, admin.email, { name: "Tracking", kind: "decide" });
    const revoked = await createApiKey(connection, admin.email, { name: "Retired", kind: "admin" });
    await revokeApiKey(connection, admin.email, revoked.id);
    return { decideKey: kept.secret, revokedKey: revoked.secret };
  });
  await signInWithPassword(database, { ...auditor, address: "192.0.2.1" });
  return keys;
}

/** The sample, then a change, an addition and a removal, with the same questions asked after each. */
async function addHistory(runtime: Runtime) {
  const call = clientOf(runtime);
  const policy = await call("GET", "/api/policy");
  const edits = [
    () => undefined,
    () => (policy.actors.edda.disabled = true),
    () => policy.shares.push({ actor: "kaito", permission: "invoice:INV-2001:read:", description: "Zoë’s query 😀" }),
    () => delete policy.actors.ines.groups,
  ];
  const answers: Facts["answers"] = [];
  for (const edit of edits) {
    edit();
    const { revision } = await call("PUT", "/api/policy", policy);
    for (const question of questions) {
      const { allowed, reason, traceId } = await call("POST", "/api/resolver/check", question);
      answers.push({ question: { ...question, asOf: revision }, allowed, reason, traceId });
    }
  }
  return answers;
}

async function save(runtime: Runtime, files: ReturnType<typeof filesOf>) {
  const call = clientOf(runtime);
  await firstStart(runtime, () => undefined);
  const keys = await addAccounts(runtime);
  const answers = await addHistory(runtime);
  await storeTests(runtime.database, { name: "Dispatch", source: tests, author: admin.email });
  await runtime.decisions.flush();

  const { revisions } = await call("GET", "/api/history/verify");
  const storedTests = (await listStoredTests(runtime.database)).length;
  const facts: Facts = { revision: revisions.count, historyHash: revisions.hash, users: [admin, auditor], ...keys, storedTests, answers };
  fs.mkdirSync(path.dirname(files.backup));
  fs.writeFileSync(files.policy, await call("GET", "/api/policy?format=yaml"));
  fs.writeFileSync(files.facts, `${JSON.stringify(facts, null, 2)}\n`);
  await dump(runtime.database, (text) => writeBackupFile(files.backup, text));
}

const files = filesOf(version);
if (fs.existsSync(files.backup)) throw new Error(`Release ${version} has its fixture already, and a released one must never change.`);
const server = await startScratchServer();
try {
  const accounts = { GRANTBOOK_ADMIN_EMAIL: admin.email, GRANTBOOK_ADMIN_PASSWORD: admin.password, GRANTBOOK_ADMIN_KEY: crypto.randomUUID() };
  const runtime = await createRuntime(readConfig({ DATABASE_URL: server.url, GRANTBOOK_SAMPLE: "1", GRANTBOOK_LOG_LEVEL: "warn", ...accounts }));
  await save(runtime, files).finally(runtime.close);
} finally {
  await server.stop();
}
