import type { Caller, Level } from "../auth/levels";
import type { Snapshot } from "../policy/snapshot";
import type { Runtime } from "./runtime";

/** A request, free of any framework: Next's route handlers and the fast lane both make one. */
export interface ApiRequest {
  method: string;
  /** As sent: still percent-encoded, without the query. */
  path: string;
  /** As sent, without the `?`. */
  query: string;
  /** By lower-case name. */
  header(name: string): string | undefined;
  /** Reads the body, once. Rejects with a 413 `Problem` as soon as it passes `limit` bytes. */
  bytes(limit: number): Promise<Uint8Array>;
}

export interface ApiResponse {
  status: number;
  /** With lower-case names. */
  headers: Record<string, string>;
  /** An iterable is streamed. */
  body: string | AsyncIterable<string> | null;
}

/** What a handler is given, once its caller has been let in. */
export interface Call {
  request: ApiRequest;
  /** The client's `X-Request-ID`, or a new one. */
  requestId: string;
  caller: Caller;
  /** Holds every write that was acknowledged before the request arrived. */
  snapshot: Snapshot;
  runtime: Runtime;
}

interface RouteBase {
  /** `*` takes every method. */
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE" | "*";
  /** An exact path, or a prefix that ends in `/*`. */
  path: string;
  /** Answered by `grantbook serve` itself, without going through Next. */
  fast?: boolean;
  /** For protocols whose errors aren't plain JSON:API error documents. It gets whatever was thrown, a 401 or 403 included. */
  onError?: (error: unknown, request: ApiRequest, requestId: string, runtime: Runtime) => ApiResponse;
}

export interface GuardedRoute extends RouteBase {
  /** The least that the caller must be. */
  level: Level | ((request: ApiRequest) => Level);
  handle(call: Call): ApiResponse | Promise<ApiResponse>;
}

export interface PublicRoute extends RouteBase {
  level: "public";
  handle(request: ApiRequest, runtime: Runtime): ApiResponse | Promise<ApiResponse>;
}

export type Route = GuardedRoute | PublicRoute;

export const jsonText = (body: string): ApiResponse => ({ status: 200, headers: { "content-type": "application/json" }, body });

export function json(value: unknown, status = 200, headers: Record<string, string> = {}): ApiResponse {
  return { status, headers: { "content-type": "application/json", ...headers }, body: JSON.stringify(value) };
}
