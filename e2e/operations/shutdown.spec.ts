import { once } from "node:events";
import http from "node:http";
import { json } from "node:stream/consumers";
import { adminKey } from "../testing/credentials";
import { isListening } from "../testing/network";
import { annReads, expect, readerPolicy, test } from "../testing/processes";
import { newDatabase } from "../testing/server";

test("SIGTERM lets the requests in hand finish, and their decisions reach the log", async ({ run }) => {
  const env = { DATABASE_URL: await newDatabase() };
  const server = await run.serve(env);
  await server.api.load(readerPolicy(false));

  const headers = { authorization: `Bearer ${adminKey}`, "content-type": "application/json", expect: "100-continue" };
  const slow = http.request(`${server.url}/api/resolver/check`, { method: "POST", headers });
  await once(slow, "continue");
  const exited = server.stop("SIGTERM");
  await expect.poll(() => isListening(Number(new URL(server.url).port))).toBe(false);
  const [response] = await once(slow.end(JSON.stringify(annReads)), "response");
  const answer = (await json(response)) as { traceId: string };
  expect(answer).toMatchObject({ allowed: false });
  expect(await exited).toBe(0);

  const { api } = await run.serve(env);
  expect((await api.ok("GET", `/api/v1/decisions/${answer.traceId}`)).data.attributes).toMatchObject({ allowed: false });
});
