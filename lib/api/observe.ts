import { authorOf, type Caller } from "../auth/levels";
import type { ApiRequest, Route } from "./http";
import type { Runtime } from "./runtime";

export interface Exchange {
  request: ApiRequest;
  requestId: string;
  /** Undefined if none matched. */
  route: Route | undefined;
  /** Undefined if nobody was let in. */
  caller: Caller | undefined;
  status: number;
  /** From `performance.now()`. */
  startedAt: number;
}

const isRoutine = (route: Route | undefined): boolean => route?.level === "public" || route?.level === "decide" || route?.path === "/api/metrics";

/**
 * Counts and logs an answered request. Successful decisions and probes come by the thousand, so they are logged only at `debug`.
 * Headers, bodies and queries are never logged, since they may hold secrets or people's data.
 */
export function observe({ metrics, log }: Runtime, { request, requestId, route, caller, status, startedAt }: Exchange): void {
  const ms = performance.now() - startedAt;
  metrics.requests.observe({ route: route?.path ?? "none", status }, ms / 1000);
  const level = status >= 500 ? "warn" : status < 400 && isRoutine(route) ? "debug" : "info";
  if (!log.isLevelEnabled(level)) return;
  const { method, path } = request;
  log[level]({ requestId, method, path: path.slice(0, 500), status, ms: Math.round(ms * 10) / 10, caller: caller && authorOf(caller) }, "request");
}
