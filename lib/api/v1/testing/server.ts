import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { closeLater } from "../../../store/testing/database";
import { atomicMediaType, mediaType } from "../../../jsonapi/media-type";
import type { Environment } from "../../config";
import { dispatch } from "../../dispatch";
import { NodeRequest, sendToNode } from "../../mounts/node";
import { adminKey, testRuntime } from "../../testing/runtime";

const newsroom = {
  version: 1,
  domains: { blog: { scopes: { mine: "author_id == actor.id" } } },
  resources: {
    post: {
      domain: "blog",
      attributes: { author_id: "string", status: "string" },
      scopes: { own: "author_id == actor.id" },
      fieldGroups: { public: { fields: ["status"] } },
    },
  },
  roles: { viewer: { permissions: ["post:*:read:always"] }, editor: { description: "Writes", inherits: ["viewer"], permissions: ["post:*:update:own"] } },
  groups: { desk: { roles: ["editor"] } },
  actors: { ann: { name: "Ann", roles: ["editor"] }, bo: { name: "Bo", groups: ["desk"] }, cy: { name: "Cy" } },
  shares: [{ actor: "ann", permission: "post:p1:destroy:" }],
  records: { post: { p1: { author_id: "bo", status: "draft" } } },
};

/** Grantbook on a loopback port, with a small newsroom's policy. A target is a link, a whole path, or a path below /api/v1. */
export async function openNewsroom(env: Environment = {}) {
  const server = createServer(async (request, response) => sendToNode(response, await dispatch(runtime, new NodeRequest(request))));
  await once(server.listen(0, "127.0.0.1"), "listening");
  closeLater({ close: async () => void server.close().closeAllConnections() });
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const runtime = await testRuntime({ GRANTBOOK_URL: url, ...env });

  async function send(method: string, target: string, body?: unknown, headers: Record<string, string> = {}) {
    const address = new URL(target, `${url}/api/v1/`);
    const type = address.pathname.startsWith("/api/v1/") ? mediaType : "application/json";
    const response = await fetch(address, {
      method,
      headers: { authorization: `Bearer ${adminKey}`, ...(body !== undefined && { "content-type": type }), ...headers },
      ...(body !== undefined && { body: JSON.stringify(body) }),
    });
    const document = JSON.parse((await response.text()) || "null");
    const [error] = document?.errors ?? [];
    return { status: response.status, headers: Object.fromEntries(response.headers), body: document, refusal: [response.status, error?.code, ...Object.values(error?.source ?? {})] };
  }

  async function reset() {
    const { status, body } = await send("PUT", "/api/policy", newsroom);
    if (status !== 200) throw new Error(JSON.stringify(body));
  }
  await reset();
  return {
    url,
    runtime,
    send,
    reset,
    get: async (target: string) => (await send("GET", target)).body,
    post: (data: { type: string; [member: string]: unknown }, headers = {}) => send("POST", data.type, { data }, headers),
    patch: (data: { type: string; id: string; [member: string]: unknown }, headers = {}) => send("PATCH", `${data.type}/${encodeURIComponent(data.id)}`, { data }, headers),
    operate: (...operations: unknown[]) => send("POST", "operations", { "atomic:operations": operations }, { "content-type": atomicMediaType }),
    can: async (actor: string, action: string, id = "p1") => (await send("POST", "/api/resolver/check", { actor, resource: "post", action, id })).body.allowed,
  };
}

export const ids = (resources: { id: string }[]) => resources.map(({ id }) => id);
