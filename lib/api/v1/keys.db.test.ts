import { expect, test } from "vitest";
import { mediaType } from "../../jsonapi/media-type";
import { openNewsroom } from "./testing/server";

const { send, get, post, patch, operate } = await openNewsroom();

async function newKey(kind: string, create = post) {
  const { data } = (await create({ type: "api-keys", attributes: { name: kind, kind } })).body;
  return { id: data.id, as: { authorization: `Bearer ${data.attributes.secret}` } };
}

test("a secret is shown once, and works until its key is changed or deleted", async () => {
  const { id, as } = await newKey("audit");
  const read = async () => (await send("GET", "roles", undefined, as)).status;
  expect(await read()).toBe(200);
  expect(JSON.stringify([await get(`api-keys/${id}?fields[api-keys]=secret`), await get("api-keys")])).not.toContain(as.authorization.slice(-20));
  await patch({ type: "api-keys", id, attributes: { kind: "decide" } });
  expect(await read()).toBe(403);
  await send("DELETE", `api-keys/${id}`);
  expect(await read()).toBe(401);
});

test("an audit key reads the policy, but writes nothing and sees no key", async () => {
  const { id, as } = await newKey("audit");
  const requests = [["GET", "roles/editor"], ["DELETE", "roles/editor"], ["POST", "actors/ann/offboard"], ["POST", "operations"], ["GET", "api-keys"], ["GET", `api-keys/${id}`], ["GET", "api%2Dkeys"]];
  const answers = await Promise.all(requests.map(([method, target]) => send(method!, target!, undefined, as)));
  expect(answers.map(({ status }) => status)).toEqual([200, 403, 403, 403, 403, 403, 404]);
});

test("a refusal is a JSON:API document, with a breakdown only when that is switched on", async () => {
  const refused = await send("GET", "roles", undefined, { ...(await newKey("decide")).as, "x-request-id": "r-1" });
  expect([refused.status, refused.headers["content-type"], refused.body.errors[0].meta]).toEqual([403, mediaType, { requestId: "r-1" }]);

  const open = await openNewsroom({ GRANTBOOK_SHOW_BREAKDOWNS: "1" });
  expect((await open.send("GET", "roles", undefined, (await newKey("decide", open.post)).as)).body.errors[0].meta).toHaveProperty("breakdown");
});

test("a key can't be made among operations, which could not undo it", async () => {
  expect((await operate({ op: "add", data: { type: "api-keys", attributes: { name: "x", kind: "admin" } } })).refusal).toEqual([403, "not_atomic", "/atomic:operations/0"]);
});
