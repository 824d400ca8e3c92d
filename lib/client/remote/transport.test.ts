import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { afterAll, expect, test, vi } from "vitest";
import { createClient, type ClientOptions } from "../index";
import { entity } from "../testing/entity";

type Reply = (response: ServerResponse) => unknown;

let replies: Reply[] = [];
let requests = 0;
const server = createServer((_request, response) => replies[Math.min(requests++, replies.length - 1)]?.(response));
await once(server.listen(0, "127.0.0.1"), "listening");
afterAll(() => server.close().closeAllConnections());
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

function answering(given: Reply[], options: Partial<ClientOptions> = {}) {
  [replies, requests] = [given, 0];
  return createClient({ url, key: "k", ...options });
}

const json = (status: number, body: unknown, headers = {}): Reply => (response) => response.writeHead(status, headers).end(JSON.stringify(body));
const allow = json(200, { revision: 4, allowed: true, reason: "granted" });
const busy = json(503, { errors: [{ code: "unavailable", detail: "No database." }] });
const cut: Reply = (response) => response.destroy();
const request = { actor: "ann", resource: "post", action: "read" };

test("a question is asked again after an outage or a lost connection, but only so often", async () => {
  const client = answering([busy, cut, allow]);
  expect([(await client.check(request)).allowed, client.revision]).toEqual([true, 4]);
  await expect(answering([busy], { retries: 1 }).check(request)).rejects.toMatchObject({ code: "unavailable", status: 503, message: "No database." });
  expect(requests).toBe(2);
});

test.each<[string, Reply, string]>([
  ["a refusal", json(401, { errors: [{ code: "unauthorized", detail: "No." }] }), "unauthorized"],
  ["a proxy's page", (response) => response.end("<h1>Welcome</h1>"), "bad_answer"],
  ["another service's JSON", json(200, { allowed: true }), "bad_answer"],
  ["a verdict that is only truthy", json(200, { revision: 1, allowed: "false" }), "bad_answer"],
  ["an allow with a failing status", json(500, { revision: 1, allowed: true }), "bad_answer"],
  ["a redirect", json(307, {}, { location: "/elsewhere" }), "bad_answer"],
])("%s is an error, and isn't tried again", async (_name, reply, code) => {
  await expect(answering([reply, allow]).check(request)).rejects.toMatchObject({ code });
  expect(requests).toBe(1);
});

test("a batch with too few results is an error", async () => {
  await expect(answering([json(200, { revision: 1, results: [] })]).checkMany({ checks: [request] })).rejects.toMatchObject({ code: "bad_answer" });
});

test("a write that may have arrived is never sent again, and one that didn't is", async () => {
  for (const reply of [busy, cut]) {
    await expect(answering([reply]).shares.remove("s1")).rejects.toThrow(/No database|may or may not have been saved/);
    expect(requests).toBe(1);
  }
  const refused = vi.fn(fetch).mockRejectedValueOnce(new TypeError("fetch failed", { cause: { code: "ECONNREFUSED" } }));
  await answering([(response) => response.writeHead(204).end()], { fetch: refused }).shares.remove("s1");
  expect(refused).toHaveBeenCalledTimes(2);
});

test("an answer that stalls times out, and a caller can abort", async () => {
  const stall: Reply = (response) => response.write("{");
  await expect(answering([stall], { timeout: 100, retries: 0 }).check(request)).rejects.toMatchObject({ code: "timeout" });
  await expect(answering([stall]).check(request, { signal: AbortSignal.timeout(50) })).rejects.toMatchObject({ code: "aborted" });
});

test("what JSON or a URL would distort is refused before it is sent", async () => {
  const send = vi.fn();
  const client = answering([], { fetch: send });
  const calls = [
    ...[Number.NaN, new Date(Number.NaN)].map((value) => client.check({ ...request, record: { value } })),
    ...["", "..", undefined].map((id) => client.roles.remove(id as string)),
    client.shares.create({ actor: "ann", resource: "post", id: undefined as never, action: "read" }),
    client.shares.create({ actor: "ann", resource: "post:*", id: "read", action: "always" }),
    client.shares.list({ actor: undefined })[Symbol.asyncIterator]().next(),
  ];
  for (const result of await Promise.allSettled(calls)) expect(result).toMatchObject({ reason: { code: "invalid_request" } });
  expect(send).not.toHaveBeenCalled();
  for (const wrong of [{ url: "grantbook" }, { key: undefined }, { timeout: 0 }]) expect(() => answering([], wrong)).toThrow(expect.objectContaining({ code: "invalid_options" }));
});

test("changes that JSON would leave out aren't sent as no change", async () => {
  const client = answering([allow]);
  await expect(client.check({ ...request, changes: entity({ owner: "bo" }) })).rejects.toMatchObject({ code: "invalid_request", message: expect.stringContaining("`owner`") });
  await expect(client.checkMany({ checks: [{ ...request, changes: new Map([["owner", "bo"]]) }] })).rejects.toMatchObject({ code: "invalid_request" });
  expect(requests).toBe(0);
  class Patch {
    owner = "bo";
  }
  for (const changes of [new Patch(), Object.assign(entity({ owner: "bo" }), { toJSON: () => ({ owner: "bo" }) })]) expect((await client.check({ ...request, changes })).allowed).toBe(true);
});
