import { faultyLink } from "../testing/network";
import { annReads, expect, readerPolicy, test } from "../testing/processes";
import { newDatabase } from "../testing/server";

test("while PostgreSQL is down or hung every answer is a 503, never a stale allow, and afterwards it recovers", async ({ run }) => {
  const DATABASE_URL = await newDatabase();
  const link = await faultyLink(DATABASE_URL);
  const [cutOff, other] = await Promise.all([run.serve({ DATABASE_URL: link.url }), run.serve({ DATABASE_URL })]);
  const check = () => cutOff.api.send("POST", "/api/resolver/check", annReads);

  for (const fault of ["down", "hung"] as const) {
    await cutOff.api.load(readerPolicy(true));
    expect((await check()).body).toMatchObject({ allowed: true });

    link.set(fault);
    await other.api.load(readerPolicy(false));
    const asked = [cutOff.api.send("GET", "/api/health"), cutOff.api.send("PUT", "/api/policy", { version: 1 }), ...Array.from({ length: 40 }, check)];
    expect(new Set((await Promise.all(asked)).map(({ status }) => status)), fault).toEqual(new Set([503]));

    link.set("up");
    await expect.poll(async () => (await check()).status, { message: fault }).toBe(200);
    expect((await check()).body).toMatchObject({ allowed: false });
  }
  await cutOff.api.load(readerPolicy(true));

  link.set("hung");
  expect((await check()).status).toBe(503);
  await cutOff.stop();
  expect(cutOff.printed.stdout).toContain("Stopping");
});
