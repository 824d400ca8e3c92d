import { expect, test } from "vitest";
import { openTrace } from "../decisions/trace";
import { openNewsroom } from "../v1/testing/server";

const { runtime, send, get } = await openNewsroom();

async function traceOf(name: string, request: object) {
  const requestId = crypto.randomUUID();
  await send("POST", `/api/resolver/${name}`, request, { "x-request-id": requestId });
  return openTrace(runtime, (await get(`decisions?filter[requestId]=${requestId}`)).data[0].id);
}

test.each(["not is_nil(context.org) and context.org.id == org_id", "context.org.id == org_id and not is_nil(context.org)"])("a trace keeps what %s reads inside a value", async (where) => {
  await send("PUT", "/api/policy", { version: 1, resources: { post: { attributes: { org_id: "string" }, scopes: { ours: where } } }, roles: { r: { permissions: ["post:*:read:ours"] } }, actors: { ann: { roles: ["r"] } } });
  const trace = await traceOf("check", { actor: "ann", resource: "post", action: "read", record: { org_id: "o1" }, context: { org: { id: "o1", token: "x" } } });
  expect(trace).toMatchObject({ faithful: true, changed: false, entry: { allowed: true } });
  expect(trace?.entry.request.context).toEqual({ org: { id: "o1" } });
});

test("a trace of holdings counts a deny that is held in two tenants once", async () => {
  const roles = ["acme", "bolt"].map((tenant) => ({ role: "r", tenant }));
  await send("PUT", "/api/policy", { version: 1, resources: { post: {} }, roles: { r: { permissions: ["!post:*:read:always"] } }, actors: { ann: { roles } } });
  expect(await traceOf("holdings", { actor: "ann" })).toMatchObject({ faithful: true, entry: { outcome: { count: 1 } } });
});
