import type { Level } from "../../auth/levels";
import { limits } from "../../base/limits";
import { errorResponse, serve } from "../../jsonapi/serve";
import { parseJsonBody } from "../body";
import type { ApiRequest, Route } from "../http";
import { namespace, v1Api } from "./api";
import { apiKeys } from "./types/api-keys";

/** Keys aren't part of the policy, so an auditor can't list them. */
function levelFor({ method, path }: ApiRequest): Level {
  return (method === "GET" || method === "HEAD") && !path.startsWith(`${namespace}/${apiKeys.type}`) ? "audit" : "admin";
}

/** A DELETE or an action may come with no body. */
async function bodyOf(request: ApiRequest): Promise<unknown> {
  const bytes = await request.bytes(limits.bodyBytes);
  return bytes.length === 0 ? undefined : parseJsonBody(bytes);
}

export const v1Routes: Route[] = [
  {
    method: "*",
    path: `${namespace}/*`,
    level: levelFor,
    fast: true,
    handle({ request, requestId, caller, snapshot, runtime }) {
      const { method, path, query } = request;
      const sent = { method, path, query, header: (name: string) => request.header(name), json: () => bodyOf(request) };
      return serve(v1Api(runtime, requestId), sent, { runtime, request, caller, now: Date.now(), revision: snapshot.revision, snapshot });
    },
    onError: (error, request, requestId, runtime) => errorResponse(v1Api(runtime, requestId), request, error),
  },
];
