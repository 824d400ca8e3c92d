import { apiAt } from "./testing/api";
import { admin, adminKey } from "./testing/credentials";
import { annReads, expect, readerPolicy, test } from "./testing/processes";
import { newDatabase } from "./testing/server";
import { addUser } from "./testing/settings";
import { signIn } from "./testing/sign-in";

test("no password, key or session reaches the log, a trace, history or an export", async ({ run, page, request }) => {
  const DATABASE_URL = await newDatabase();
  const server = await run.serve({ DATABASE_URL, GRANTBOOK_LOG_LEVEL: "debug" });
  const { url, api } = server;
  const [mistyped, unknownKey] = ["a-mistyped-password", "gbk_a-key-that-is-nobodys"];

  for (const person of [{ ...admin, password: mistyped }, { email: mistyped, password: "" }]) await expect(signIn(request, url, person)).rejects.toThrow();
  await signIn(page.request, url);
  const auditor = await addUser(page, "Auditor", url);
  await api.load(readerPolicy(true));
  const { secret } = (await api.ok("POST", "/api/v1/api-keys", { data: { type: "api-keys", attributes: { name: "blog", kind: "decide" } } })).data.attributes;
  await apiAt(url, secret).ask("check", annReads);
  expect((await apiAt(url, secret).send("GET", "/api/policy")).status).toBe(403);
  expect((await apiAt(url, unknownKey).send("GET", `/api/policy?key=${secret}`)).status).toBe(401);
  await expect.poll(async () => (await api.ok("GET", "/api/v1/decisions")).data.length).toBeGreaterThan(0);

  const paths = ["/api/policy", "/api/metrics", "/api/v1/api-keys", "/api/v1/revisions", "/api/v1/decisions", "/api/auth/session", "/settings", "/settings/activity"];
  const shown = await Promise.all(paths.map(async (path) => (await page.request.get(url + path, { failOnStatusCode: true })).text()));
  const sessions = (await page.context().cookies()).filter(({ name }) => name.includes("session")).map(({ value }) => value);
  await server.stop();

  const everything = [server.printed.stdout, server.printed.stderr, ...shown].join("\n");
  expect(server.printed.stderr).toContain("key:blog");
  const secrets = [admin.password, adminKey, auditor.password, mistyped, unknownKey, secret, ...sessions, new URL(DATABASE_URL).password, "scrypt$"];
  expect(secrets.filter((each) => everything.includes(each))).toEqual([]);
});
