import type { z } from "zod";
import type { Level } from "../../auth/levels";
import { inSlices } from "../../base/work";
import { capabilities, check, explain, permissionsOf, redact } from "../../policy/ask";
import { filter } from "../../policy/filter";
import { readJson } from "../body";
import { json, type Call, type Route } from "../http";
import { cacheable } from "./cached";
import { checkAll, checksOf } from "./check-many";
import { parseQuery } from "./query";
import { capabilitiesRequest, checkManyRequest, checkRequest, explainRequest, filterRequest, parseRequest, permissionsQuery, redactRequest } from "./requests";

/** The clock is read once, when the request has been read. An answer may name another revision than the newest. */
function post<Schema extends z.ZodType>(name: string, level: Level, schema: Schema, ask: (request: z.output<Schema>, call: Call, now: number) => object | Promise<object>): Route {
  return {
    method: "POST",
    path: `/api/resolver/${name}`,
    level,
    fast: true,
    async handle(call) {
      const answer = ask(parseRequest(schema, await readJson(call.request)), call, Date.now());
      return json({ revision: call.snapshot.revision, ...(answer instanceof Promise ? await answer : answer) });
    },
  };
}

function get(name: string, ask: (call: Call) => object | Promise<object>): Route {
  return { method: "GET", path: `/api/resolver/${name}`, level: "decide", fast: true, handle: async (call) => cacheable(call.request, { revision: call.snapshot.revision, ...(await ask(call)) }) };
}

export const resolverRoutes: Route[] = [
  post("check", "decide", checkRequest, (request, { snapshot }, now) => check(snapshot, request, now)),
  post("check-many", "decide", checkManyRequest, async (request, { snapshot }, now) => ({ results: await inSlices(checkAll(snapshot, checksOf(request), now)) })),
  post("explain", "audit", explainRequest, (request, { snapshot }, now) => explain(snapshot, request, now)),
  post("filter", "decide", filterRequest, (request, { snapshot }, now) => filter(snapshot, request, now)),
  post("redact", "decide", redactRequest, (request, { snapshot }, now) => inSlices(redact(snapshot, request, now))),
  post("capabilities", "decide", capabilitiesRequest, (request, { snapshot }, now) => inSlices(capabilities(snapshot, request, now))),
  get("permissions", ({ request, snapshot }) => {
    const query = parseQuery(permissionsQuery, request);
    return { actor: query.actor, ...permissionsOf(snapshot, { ...query, tenant: query.tenant === "" ? null : query.tenant }, Date.now()) };
  }),
  get("model", ({ snapshot }) => snapshot.model.definition),
];
