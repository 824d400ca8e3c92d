import { expect, test } from "vitest";
import { firstStart } from "./first-start";
import type { Runtime } from "./runtime";
import { testRuntime } from "./testing/runtime";

const start = (runtime: Runtime) => firstStart(runtime, () => undefined);
const replicaOf = ({ config }: Runtime, env = {}) => testRuntime({ DATABASE_URL: String(config.databaseUrl), ...env });
const revisionOf = async ({ store }: Runtime) => (await store.fresh()).snapshot.revision;

test("of replicas that start together, one loads the sample and shows a password and a decide key", async () => {
  const first = await testRuntime({ GRANTBOOK_SAMPLE: "1" });
  const texts = await Promise.all([first, await replicaOf(first, { GRANTBOOK_SAMPLE: "1" })].map(start));
  expect(texts.filter(Boolean)).toEqual([expect.stringMatching(/Password +\S{20}/)]);
  const { snapshot, keyStamp } = await first.store.fresh();
  expect(snapshot.revision).toBe(1);
  expect(await first.keys.identify(String(/gbk_[\w-]+/.exec(texts.join())), keyStamp, Date.now())).toMatchObject({ level: "decide" });
});

test("a database that began without the sample never gets it", async () => {
  const first = await testRuntime({ GRANTBOOK_SAMPLE: "0" });
  await start(first);
  expect(await start(await replicaOf(first, { GRANTBOOK_SAMPLE: "1" }))).toBeNull();
  expect(await revisionOf(first)).toBe(0);
});

test("with the admin's variables set and no sample, no secret is made or shown", async () => {
  const runtime = await testRuntime({ GRANTBOOK_ADMIN_EMAIL: "ada@example.com", GRANTBOOK_ADMIN_PASSWORD: "chosen by the operator" });
  const text = await start(runtime);
  expect(text).toContain("ada@example.com");
  expect(text).not.toMatch(/chosen|gbk_/);
  expect((await runtime.database.pool.query("SELECT FROM api_keys")).rowCount).toBe(0);
});
