import type { z } from "zod";
import type { Level } from "../../auth/levels";
import { Problem } from "../../base/problem";
import { inSlices, type Work } from "../../base/work";
import { errorObjects } from "../../jsonapi/errors";
import type { Snapshot } from "../../policy/snapshot";
import { readJson } from "../body";
import { errorOptions } from "../errors";
import { json, type ApiRequest, type ApiResponse, type Call, type Route } from "../http";
import { parseRequest } from "../resolver/requests";
import { evaluate, evaluateAll } from "./evaluate";
import { paged, type Found, type Window } from "./paging";
import { actionSearch, evaluationRequest, evaluationsRequest, resourceSearch, subjectSearch, type PageRequest } from "./requests";
import { findActions, findResources, findSubjects } from "./search";

/** By their names in the metadata. */
export const paths = {
  access_evaluation_endpoint: "/access/v1/evaluation",
  access_evaluations_endpoint: "/access/v1/evaluations",
  search_subject_endpoint: "/access/v1/search/subject",
  search_resource_endpoint: "/access/v1/search/resource",
  search_action_endpoint: "/access/v1/search/action",
};

export const discoveryPath = "/.well-known/authzen-configuration";

/** Any `X-Request-ID` goes back as it came, even one that is too long for the logs. */
function reply(request: ApiRequest, value: unknown, status: number, headers: Record<string, string> = {}): ApiResponse {
  const id = request.header("x-request-id");
  return json(value, status, id === undefined ? headers : { ...headers, "x-request-id": id });
}

/** An error's body is its message, as a JSON string. */
const onError: Route["onError"] = (error, request, requestId, runtime) => {
  const { status, errors } = errorObjects(error, errorOptions(runtime, requestId));
  return reply(request, errors.map(({ detail }) => detail).join(" "), status);
};

function post(path: string, level: Level, answer: (body: unknown, call: Call) => Promise<object>): Route {
  return {
    method: "POST",
    path,
    level,
    fast: true,
    onError,
    async handle(call) {
      const { request, snapshot } = call;
      if (!/^application\/json\s*(;|$)/i.test(request.header("content-type") ?? "")) throw new Problem(400, { code: "unsupported_media_type", detail: "Send `Content-Type: application/json`." });
      return reply(request, await answer(await readJson(request), call), 200, { "grantbook-revision": String(snapshot.revision) });
    },
  };
}

async function evaluateOne(body: unknown, call: Call): Promise<object> {
  const evaluation = parseRequest(evaluationRequest, body);
  return evaluate(call.snapshot, evaluation, await call.runtime.decisions.begin(call, "authzen"));
}

function search<Search extends { page?: PageRequest }>(path: string, schema: z.ZodType<Search>, find: (snapshot: Snapshot, search: Search, window: Window, now: number) => Work<Found>): Route {
  return post(path, "audit", (body, { snapshot }) => {
    const request = parseRequest(schema, body);
    return paged(request, (window) => inSlices(find(snapshot, request, window, Date.now())));
  });
}

export const authzenRoutes: Route[] = [
  post(paths.access_evaluation_endpoint, "decide", evaluateOne),
  post(paths.access_evaluations_endpoint, "decide", async (body, call) => {
    const batch = parseRequest(evaluationsRequest, body);
    if (!batch.evaluations?.length) return evaluateOne(body, call);
    return { evaluations: await inSlices(evaluateAll(call.snapshot, batch, await call.runtime.decisions.begin(call, "authzen"))) };
  }),
  search(paths.search_subject_endpoint, subjectSearch, findSubjects),
  search(paths.search_resource_endpoint, resourceSearch, findResources),
  search(paths.search_action_endpoint, actionSearch, findActions),
  {
    method: "GET",
    path: discoveryPath,
    level: "public",
    fast: true,
    onError,
    handle(request, { config: { url } }) {
      const endpoints = Object.entries(paths).map(([name, path]) => [name, url + path]);
      return reply(request, { policy_decision_point: url, ...Object.fromEntries(endpoints) }, 200, { "cache-control": "max-age=300" });
    },
  },
];
