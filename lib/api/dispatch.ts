import { reaches, type Caller, type Level } from "../auth/levels";
import { callerFromCookies, sessionToken } from "../auth/session";
import { Problem } from "../base/problem";
import { errorResponse } from "./errors";
import type { ApiRequest, ApiResponse, Route } from "./http";
import { observe } from "./observe";
import { routes } from "./routes";
import type { Runtime } from "./runtime";

const exact = new Map<string, Route[]>();
for (const route of routes) exact.set(route.path, [...(exact.get(route.path) ?? []), route]);
const prefixed = routes.filter(({ path }) => path.endsWith("/*"));

const routesAt = (path: string): Route[] => exact.get(path) ?? prefixed.filter((route) => `${path}/`.startsWith(route.path.slice(0, -1)));

export const isFast = (path: string): boolean => routesAt(path)[0]?.fast ?? false;

function requestIdOf(request: ApiRequest): string {
  const given = request.header("x-request-id");
  return given !== undefined && /^[\x20-\x7e]{1,200}$/.test(given) ? given : crypto.randomUUID();
}

function noRoute({ method, path }: ApiRequest, others: readonly Route[]): Problem {
  if (others.length === 0) return new Problem(404, { code: "not_found", detail: `There is nothing at ${JSON.stringify(path.slice(0, 200))}.` });
  return new Problem(405, { code: "method_not_allowed", detail: `This path takes ${others.map((route) => route.method).join(" or ")}, not ${method}.` });
}

const unauthorized = (detail: string): Problem => new Problem(401, { code: "unauthorized", detail, source: { header: "Authorization" } });

function forbidden({ kind, level }: Caller, needed: Level): Problem {
  const held = kind === "key" ? `this key's kind is \`${level}\`` : "an auditor can only read";
  return new Problem(403, { code: "forbidden", detail: `This needs \`${needed}\`, and ${held}.`, meta: { breakdown: { needed, held: level } } });
}

const statusHeaders = new Map([[401, { "www-authenticate": "Bearer" }], [503, { "retry-after": "1" }]]);

/** Finds the route, lets the caller in, and answers. It never throws. A body is read only by a handler, after the key has been checked. */
export async function dispatch(runtime: Runtime, request: ApiRequest): Promise<ApiResponse> {
  const startedAt = performance.now();
  const requestId = requestIdOf(request);
  const candidates = routesAt(request.path);
  const wanted = request.method === "HEAD" ? "GET" : request.method;
  const route = candidates.find(({ method }) => method === wanted || method === "*");
  let caller: Caller | null = null;
  let response: ApiResponse;
  try {
    if (!route) throw noRoute(request, candidates);
    if (route.level === "public") response = await route.handle(request, runtime);
    else {
      const authorization = request.header("authorization");
      if (authorization === undefined && !sessionToken(runtime.config.url, request)) throw unauthorized("Send an API key, as `Authorization: Bearer <key>`.");
      const { snapshot, keyStamp } = await runtime.store.fresh();
      const secret = authorization?.slice(0, 7).toLowerCase() === "bearer " ? authorization.slice(7).trim() : "";
      const found = authorization === undefined ? callerFromCookies(runtime, request) : runtime.keys.identify(secret, keyStamp, Date.now());
      caller = found instanceof Promise ? await found : found;
      if (!caller) throw unauthorized(authorization === undefined ? "The sign-in has ended." : "The API key is unknown, expired or revoked.");
      const needed = typeof route.level === "function" ? route.level(request) : route.level;
      if (!reaches(caller.level, needed)) throw forbidden(caller, needed);
      response = await route.handle({ request, requestId, caller, snapshot, runtime });
    }
  } catch (error) {
    const { onError } = route ?? candidates[0] ?? {};
    response = onError ? onError(error, request, requestId, runtime) : errorResponse(error, runtime, requestId);
    Object.assign(response.headers, statusHeaders.get(response.status));
    if (!route && candidates.length > 0) response.headers["allow"] = candidates.map(({ method }) => method).join(", ");
  }
  response.headers["x-request-id"] ??= requestId;
  response.headers["cache-control"] ??= "no-store";
  response.headers["x-content-type-options"] = "nosniff";
  observe(runtime, { request, requestId, route, caller: caller ?? undefined, status: response.status, startedAt });
  return response;
}
