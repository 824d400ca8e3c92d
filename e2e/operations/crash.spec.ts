import { borrowEmbedded } from "../../lib/cli/embedded/start";
import { readPostmaster } from "../../lib/cli/embedded/cluster";
import { query } from "../../lib/store/testing/scratch-server";
import { annReads, expect, readerPolicy, test } from "../testing/processes";

/** Every write changes 40 roles and their permissions, so one that was half applied would show two numbers. */
function numbered(n: number) {
  const role = { description: String(n), permissions: [`post:p${n}:read:`] };
  return { resources: { post: {} }, roles: Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`role${i}`, role])) };
}

test("a kill in the middle of writes loses none that was acknowledged, and leaves none half applied", async ({ run }) => {
  const env = { GRANTBOOK_DATA_DIR: run.folder(), GRANTBOOK_SAMPLE: "0" };
  const acknowledged = new Map<number, number>();
  let next = 0;
  for (const killsPostgres of [false, true]) {
    const server = await run.serve(env);
    const goal = acknowledged.size + 15;
    const writers = Array.from({ length: 4 }, async () => {
      for (let n = next++; ; n = next++) acknowledged.set((await server.api.load(numbered(n))).revision, n);
    }).map((writer) => writer.catch(() => undefined));
    await expect.poll(() => acknowledged.size, { intervals: [7] }).toBeGreaterThan(goal);
    if (killsPostgres) process.kill(Number(readPostmaster(env.GRANTBOOK_DATA_DIR)?.pid), "SIGKILL");
    await server.stop("SIGKILL");
    await Promise.all(writers);
  }

  const { api } = await run.serve(env);
  const { url } = await borrowEmbedded(env.GRANTBOOK_DATA_DIR);
  const logged = await query(url, "SELECT revision_id AS id, (after->>'description')::int AS n FROM changes WHERE row_id = 'role0' ORDER BY 1");
  expect(logged.map(({ id }) => id)).toEqual(logged.map((_, index) => index + 1));
  expect(logged).toEqual(expect.arrayContaining([...acknowledged].map(([id, n]) => ({ id, n }))));
  expect((await api.ok("GET", "/api/policy")).roles).toEqual(numbered(logged.at(-1).n).roles);
});

test("a second server on the same folder is refused, and a PostgreSQL that dies is started again", async ({ run }) => {
  const env = { GRANTBOOK_DATA_DIR: run.folder(), GRANTBOOK_SAMPLE: "0" };
  const { api } = await run.serve(env);
  await api.load(readerPolicy(true));
  const second = await run.command(["serve"], { ...env, PORT: "0" });
  expect(second).toMatchObject({ code: 1, stderr: expect.stringMatching(/^Another Grantbook is using .*\n$/) });
  expect(await api.ask("check", annReads)).toMatchObject({ allowed: true });

  process.kill(Number(readPostmaster(env.GRANTBOOK_DATA_DIR)?.pid), "SIGKILL");
  const status = async () => (await api.send("POST", "/api/resolver/check", annReads)).status;
  await expect.poll(status, { intervals: [10] }).toBe(503);
  await expect.poll(status).toBe(200);
  expect(await api.load(readerPolicy(false))).toMatchObject({ revision: 2 });
});
