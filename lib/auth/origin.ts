import type { ApiRequest } from "../api/http";
import { Problem } from "../base/problem";

/**
 * Refuses a write that another site's page may have sent with the visitor's cookies. The Host header counts as this site too,
 * since a browser sends only that host's cookies to it: that is what lets `localhost` stand in for `127.0.0.1`.
 */
export function checkOrigin(publicUrl: string, request: Pick<ApiRequest, "method" | "header">): void {
  if (["GET", "HEAD", "OPTIONS"].includes(request.method)) return;
  const [origin, host] = [request.header("origin"), request.header("host")];
  if (origin === publicUrl || (host !== undefined && origin === `${new URL(publicUrl).protocol}//${host}`)) return;
  throw new Problem(403, {
    code: "cross_origin",
    detail: `A write with a console sign-in must come from the console, at ${publicUrl}. Programs use an API key.`,
    source: { header: "Origin" },
  });
}
