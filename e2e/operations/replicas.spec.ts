import { readMigrations } from "../../lib/store/migrate";
import { query } from "../../lib/store/testing/scratch-server";
import { apiAt } from "../testing/api";
import { isListening, launchPgBouncer, pgBouncer } from "../testing/network";
import { annReads, expect, readerPolicy, test } from "../testing/processes";
import { newDatabase } from "../testing/server";
import { signIn } from "../testing/sign-in";

for (const route of ["directly", "through PgBouncer in transaction mode"]) {
  test(`replicas that connect ${route} set up once, share sign-ins, and are never stale`, async ({ run, request }) => {
    const direct = await newDatabase();
    let DATABASE_URL = direct;
    if (route !== "directly") {
      test.skip(!pgBouncer, "pgbouncer isn't installed");
      const bouncer = await launchPgBouncer(direct, run.folder());
      run.keep(bouncer.process);
      await expect.poll(() => isListening(bouncer.port)).toBe(true);
      DATABASE_URL = bouncer.url;
    }
    const servers = await Promise.all([0, 1].map(() => run.serve({ DATABASE_URL, GRANTBOOK_SAMPLE: "1" })));

    await test.step("one of them migrated, loaded the sample and made the first key", async () => {
      const count = async (table: string) => (await query(direct, `SELECT FROM ${table}`)).length;
      expect(await Promise.all(["_prisma_migrations", "revisions", "api_keys"].map(count))).toEqual([readMigrations().length, 1, 1]);
      expect(servers.filter(({ printed }) => printed.stdout.includes("curl"))).toHaveLength(1);
    });

    await test.step("a sign-in on one holds on the other", async () => {
      expect((await request.get(`${servers[1].url}/api/policy`)).status()).toBe(401);
      await signIn(request, servers[0].url);
      expect((await request.get(`${servers[1].url}/api/policy`)).status()).toBe(200);
    });

    await test.step("each sees the other's write at once, while busy", async () => {
      let isWriting = true;
      const readers = [...servers, ...servers].map(async ({ api }) => {
        while (isWriting) await api.ask("check", annReads);
      });
      try {
        for (let round = 0; round < 60; round++) {
          const [allowed, writer] = [round % 2 === 0, (round >> 1) % 2];
          const { revision } = await servers[writer].api.load(readerPolicy(allowed));
          expect(await servers[1 - writer].api.ask("check", annReads)).toMatchObject({ allowed, revision });
        }
      } finally {
        isWriting = false;
        await Promise.all(readers);
      }
    });

    await test.step("writes that race get consecutive revisions", async () => {
      const writes = Array.from({ length: 20 }, (_, i) => servers[i % 2].api.load({ resources: { [`r${i}`]: {} } }));
      const revisions = (await Promise.all(writes)).map(({ revision }) => revision);
      expect(revisions.sort((a, b) => a - b)).toEqual(writes.map((_, i) => 62 + i));
    });

    await test.step("a key that is revoked on one is refused by the other", async () => {
      const { data } = await servers[0].api.ok("POST", "/api/v1/api-keys", { data: { type: "api-keys", attributes: { name: "x", kind: "decide" } } });
      const status = async () => (await apiAt(servers[1].url, data.attributes.secret).send("GET", "/api/resolver/model")).status;
      expect(await status()).toBe(200);
      await servers[0].api.ok("DELETE", `/api/v1/api-keys/${data.id}`);
      expect(await status()).toBe(401);
    });
  });
}
