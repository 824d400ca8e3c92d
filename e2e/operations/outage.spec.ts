import { faultyLink } from "../testing/network";
import { annReads, expect, readerPolicy, test } from "../testing/processes";
import { newDatabase } from "../testing/server";
import { signIn } from "../testing/sign-in";

test("while PostgreSQL is down or hung every answer is a 503, never a stale allow, and afterwards it recovers", async ({ run, request }) => {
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

  await test.step("sign-in is a 503 too, and a page's failure is logged as JSON", async () => {
    await signIn(request, cutOff.url);
    link.set("down");
    expect((await request.get(`${cutOff.url}/api/auth/csrf`)).status()).toBe(503);
    await request.get(`${cutOff.url}/roles`);
    const lines = () => cutOff.printed.stderr.trim().split("\n").map((line) => JSON.parse(line));
    await expect.poll(lines).toContainEqual(expect.objectContaining({ level: "error", digest: expect.any(String) }));
    link.set("up");
  });
  await cutOff.api.load(readerPolicy(true));

  link.set("hung");
  expect((await check()).status).toBe(503);
  await cutOff.stop();
  expect(cutOff.printed.stdout).toContain("Stopping");
});
