import type { z } from "zod";
import type { Level } from "../../auth/levels";
import { inSlices } from "../../base/work";
import { capabilities, explain, permissionsOf, redact } from "../../policy/ask";
import { filter } from "../../policy/filter";
import type { Moment } from "../../store/history/past";
import { readJson } from "../body";
import { json, type Call, type Route } from "../http";
import { cacheable } from "./cached";
import { checkRoutes } from "./checks";
import { parseQuery } from "./query";
import { capabilitiesRequest, explainRequest, filterRequest, parseRequest, permissionsQuery, redactRequest, whoCanRequest } from "./requests";
import { whoCanAnswer } from "./who-can";

/** An answer may name another revision than the newest. */
function post<Schema extends z.ZodType>(name: string, level: Level, schema: Schema, ask: (request: z.output<Schema>, call: Call) => Promise<object>): Route {
  return {
    method: "POST",
    path: `/api/resolver/${name}`,
    level,
    fast: true,
    async handle(call) {
      return json({ revision: call.snapshot.revision, ...(await ask(parseRequest(schema, await readJson(call.request)), call)) });
    },
  };
}

function get(name: string, ask: (call: Call) => object | Promise<object>): Route {
  return { method: "GET", path: `/api/resolver/${name}`, level: "decide", fast: true, handle: async (call) => cacheable(call.request, { revision: call.snapshot.revision, ...(await ask(call)) }) };
}

async function momentOf({ runtime, snapshot }: Call, asOf: number | string | undefined): Promise<Moment> {
  return asOf === undefined ? { snapshot, now: Date.now() } : runtime.past.asOf(snapshot, asOf);
}

export const resolverRoutes: Route[] = [
  ...checkRoutes,
  post("explain", "audit", explainRequest, async (request, call) => {
    const { snapshot, now } = await momentOf(call, request.asOf);
    return { revision: snapshot.revision, ...explain(snapshot, request, now) };
  }),
  post("who-can", "audit", whoCanRequest, async (request, call) => {
    const moment = await momentOf(call, request.asOf);
    return { revision: moment.snapshot.revision, ...(await whoCanAnswer(moment, request)) };
  }),
  post("filter", "decide", filterRequest, async (request, call) => {
    const recorder = await call.runtime.decisions.begin(call, "filter");
    const answer = filter(call.snapshot, request, recorder.now);
    recorder.filter(request, answer.kind);
    return { ...answer, traceId: recorder.traceId };
  }),
  post("redact", "decide", redactRequest, (request, { snapshot }) => inSlices(redact(snapshot, request, Date.now()))),
  post("capabilities", "decide", capabilitiesRequest, (request, { snapshot }) => inSlices(capabilities(snapshot, request, Date.now()))),
  get("permissions", async (call) => {
    const query = parseQuery(permissionsQuery, call.request);
    const request = { ...query, tenant: query.tenant === "" ? null : query.tenant };
    const recorder = await call.runtime.decisions.begin(call, "permissions");
    const answer = permissionsOf(call.snapshot, request, recorder.now);
    recorder.permissions(request, answer.permissions.length);
    return { actor: query.actor, ...answer };
  }),
  get("model", ({ snapshot }) => snapshot.model.definition),
];
