import fs from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { version } from "../../../package.json";
import { signInWithPassword } from "../../auth/sign-in/password";
import { readBackupFile } from "../../store/backup/file";
import { restore } from "../../store/backup/restore";
import type { Decision } from "../../store/decisions/entry";
import { findDecisions } from "../../store/decisions/find";
import { runStoredTests } from "../../store/policy-tests";
import { emptyDatabase } from "../../store/testing/database";
import type { Runtime } from "../runtime";
import { testRuntime } from "../testing/runtime";
import { clientOf, filesOf, releasesFolder, type Facts } from "./testing/fixture";

const releases = fs.readdirSync(releasesFolder);

test("this release has left a fixture for later ones", () => {
  expect(releases).toContain(version);
});

describe.each(releases)("from release %s", (release) => {
  const files = filesOf(release);
  const facts: Facts = JSON.parse(fs.readFileSync(files.facts, "utf8"));
  let runtime: Runtime;
  let traces: Decision[];

  beforeAll(async () => {
    const database = await emptyDatabase();
    await restore(database, readBackupFile(files.backup), { replace: false });
    // A runtime would prune them, once they are old enough.
    traces = await findDecisions(database.pool, facts.answers.map(({ traceId }) => traceId));
    runtime = await testRuntime({ DATABASE_URL: database.url });
  });

  test("the history is intact, and every revision gives the answers that it gave then", async () => {
    const call = clientOf(runtime);
    expect(await call("GET", "/api/history/verify")).toMatchObject({ intact: true, revisions: { count: facts.revision, hash: facts.historyHash } });
    for (const { question, allowed, reason } of facts.answers) {
      expect(await call("POST", "/api/resolver/explain", question), JSON.stringify(question)).toMatchObject({ allowed, reason });
    }
  });

  test("the traces can be read", () => {
    for (const { question, allowed, traceId } of facts.answers) {
      expect(traces.find(({ id }) => id === traceId)).toMatchObject({ allowed, actor: question.actor, revision: question.asOf });
    }
  });

  test("users sign in, keys work, and a revoked key stays revoked", async () => {
    for (const user of facts.users) expect(await signInWithPassword(runtime.database, { ...user, address: "192.0.2.1" })).toHaveProperty("token");
    expect(await clientOf(runtime, facts.decideKey)("GET", "/api/resolver/model")).toMatchObject({ revision: facts.revision });
    await expect(clientOf(runtime, facts.revokedKey)("GET", "/api/resolver/model")).rejects.toThrow("401");
  });

  test("the stored policy tests pass", async () => {
    const ran = await runStoredTests(runtime.database, (await runtime.store.fresh()).snapshot);
    expect(ran).toHaveLength(facts.storedTests);
    expect(new Set(ran.flatMap(({ results }) => results.map(({ status }) => status)))).toEqual(new Set(["passed"]));
  });

  test("the policy file loads into a new database, and means what the backup holds", async () => {
    const [restored, loaded] = [clientOf(runtime), clientOf(await testRuntime())];
    await loaded("PUT", "/api/policy", fs.readFileSync(files.policy, "utf8"));
    expect(await loaded("GET", "/api/policy")).toEqual(await restored("GET", "/api/policy"));
  });
});
