import { freePort } from "../../lib/cli/free-port";
import { apiAt, type Api } from "../testing/api";
import { annReads, expect, processes, readerPolicy, test } from "../testing/processes";
import { launchServer, newDatabase } from "../testing/server";
import { upload } from "../testing/upload";

const mounts = { "the fast lane": undefined, "Next on its own": [process.execPath, "node_modules/next/dist/bin/next", "start", "-H", "127.0.0.1"] };

for (const [name, command] of Object.entries(mounts)) {
  test.describe(name, () => {
    const run = processes();
    let api: Api;
    test.beforeAll(async () => {
      const PORT = String(await freePort());
      run.keep(launchServer({ DATABASE_URL: await newDatabase(), PORT }, command));
      api = apiAt(`http://127.0.0.1:${PORT}`);
      await expect.poll(() => api.send("GET", "/api/health").catch(() => null)).toMatchObject({ status: 200, body: { status: "ok" } });
    });
    test.beforeEach(() => api.load(readerPolicy(true)));
    test.afterAll(run.end);

    test("a check sees the write before it", async () => {
      expect(await api.ask("check", annReads)).toMatchObject({ allowed: true });
      const { revision } = await api.load(readerPolicy(false));
      expect(await api.ask("check", annReads)).toMatchObject({ allowed: false, revision });
    });

    test("ids arrive intact in bodies, queries and paths", async () => {
      for (const id of ["a/b c+d%2F?&=é😀", "__proto__"]) {
        await api.load({ ...readerPolicy(true), actors: Object.fromEntries([[id, { roles: ["reader"] }]]) });
        expect(await api.ask("check", { ...annReads, actor: id })).toMatchObject({ allowed: true });
        expect(await api.ok("GET", `/api/resolver/permissions?actor=${encodeURIComponent(id)}`)).toMatchObject({ actor: id, permissions: [{}] });
        expect((await api.ok("GET", `/api/v1/actors/${encodeURIComponent(id)}`)).data.id).toBe(id);
      }
    });

    test("mistakes get error objects, and the request id comes back", async () => {
      const answers = await Promise.all([
        api.send("POST", "/api/resolver/check", "{", { "x-request-id": "r1" }),
        apiAt(api.url, null).send("POST", "/api/resolver/check", annReads, { "x-request-id": "r1" }),
        api.send("GET", "/api/resolver/nothing", undefined, { "x-request-id": "r1" }),
        api.send("DELETE", "/api/resolver/check", undefined, { "x-request-id": "r1" }),
      ]);
      expect(answers.map(({ status, body, headers }) => [status, body.errors[0].status, headers.get("x-request-id")])).toEqual(
        [400, 401, 404, 405].map((status) => [status, String(status), "r1"]),
      );
    });

    test("answers with no body, and streamed ones, are whole", async () => {
      const route = "/api/resolver/permissions?actor=ann";
      const etag = String((await api.send("GET", route)).headers.get("etag"));
      expect(await api.send("GET", route, undefined, { "if-none-match": etag })).toMatchObject({ status: 304, body: "" });
      expect(await api.send("HEAD", "/api/health")).toMatchObject({ status: 200, body: "" });
      const actors = Object.fromEntries(Array.from({ length: 2000 }, (_, i) => [`actor${i}`, { name: "Zoë 😀".repeat(10) }]));
      await api.load({ actors });
      expect((await api.ok("GET", "/api/policy")).actors).toEqual(actors);
    });

    test("AuthZEN is served, and discovery names the configured address", async () => {
      const { policy_decision_point } = await api.ok("GET", "/.well-known/authzen-configuration", undefined, { "x-forwarded-host": "elsewhere" });
      expect(policy_decision_point).toBe(api.url);
      const question = { subject: { type: "user", id: "ann" }, resource: { type: "post", id: "p1" }, action: { name: "read" } };
      expect(await api.ok("POST", "/access/v1/evaluation", question)).toMatchObject({ decision: true });
    });

    test("a body of exactly the limit is read, and one byte more is refused", async () => {
      const padded = (size: number) => JSON.stringify(annReads).padEnd(size);
      expect(await api.ask("check", padded(10 * 2 ** 20))).toMatchObject({ allowed: true });
      const refusal = await api.send("POST", "/api/resolver/check", padded(10 * 2 ** 20 + 1));
      expect(refusal).toMatchObject({ status: 413, body: { errors: [{ detail: expect.stringContaining("10 MB") }] } });
      expect(await api.ok("PUT", "/api/policy", '{"version":1}'.padEnd(11 * 2 ** 20))).toHaveProperty("revision");
    });

    test("an endless body is refused while it is read, a declared one unread, and a stranger's before its size matters", async () => {
      const endless = await upload(`${api.url}/api/resolver/check`, "POST", 500);
      expect(endless.status).toBe(413);
      expect(endless.sent).toBeLessThan(500);
      const declared = { "content-length": String(257 * 2 ** 20) };
      expect(await upload(`${api.url}/api/policy`, "PUT", 0, declared)).toMatchObject({ status: 413, body: expect.stringContaining("256 MB") });
      expect(await upload(`${api.url}/api/policy`, "PUT", 0, { ...declared, authorization: "Bearer wrong" })).toMatchObject({ status: 401 });
    });
  });
}
