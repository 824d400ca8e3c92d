import { apiAt } from "../testing/api";
import { admin, adminKey } from "../testing/credentials";
import { annReads, expect, readerPolicy, test } from "../testing/processes";
import { newDatabase } from "../testing/server";
import { signIn } from "../testing/sign-in";

test("logs are JSON with request ids and no secrets, and metrics need a key", async ({ run, request }) => {
  const DATABASE_URL = await newDatabase();
  const server = await run.serve({ DATABASE_URL, GRANTBOOK_LOG_LEVEL: "debug" });
  const { api, url } = server;
  await api.load(readerPolicy(true));
  await api.ok("POST", "/api/resolver/check", annReads, { "x-request-id": 'order-7"}' });
  await apiAt(url, "a-mistyped-key").send("POST", "/api/resolver/check", annReads);
  await expect(signIn(request, url, { ...admin, password: "a mistyped password" })).rejects.toThrow();
  await signIn(request, url);
  const created = await api.ok("POST", "/api/v1/api-keys", { data: { type: "api-keys", attributes: { name: "billing", kind: "decide" } } });
  const { secret } = created.data.attributes;

  const statusWith = async (key: string | null) => (await apiAt(url, key).send("GET", "/api/metrics")).status;
  expect([await statusWith(null), await statusWith(secret)]).toEqual([401, 403]);
  expect((await api.ok("GET", "/api/metrics")).split("\n")).toEqual(
    expect.arrayContaining([
      "grantbook_policy_revision 1",
      'grantbook_request_duration_seconds_count{route="/api/resolver/check",status="200"} 1',
      'grantbook_request_duration_seconds_count{route="/api/resolver/check",status="401"} 1',
    ]),
  );

  await server.stop();
  const lines = server.printed.stderr.trim().split("\n").map((line) => JSON.parse(line));
  expect(lines).toContainEqual(expect.objectContaining({ requestId: 'order-7"}', method: "POST", path: "/api/resolver/check", status: 200 }));
  expect(lines).toContainEqual(expect.objectContaining({ requestId: expect.stringMatching(/.{8}/), status: 401 }));
  const cookies = (await request.storageState()).cookies.filter(({ name }) => name.includes("session")).map(({ value }) => value);
  for (const hidden of [adminKey, admin.password, secret, "mistyped", new URL(DATABASE_URL).password, ...cookies]) {
    expect(server.printed.stdout + server.printed.stderr).not.toContain(hidden);
  }
});
