import type { ApiResponse } from "../http";

/** The answer while there is no runtime to ask. */
export function notReady(detail: string): ApiResponse {
  const errors = [{ id: crypto.randomUUID(), status: "503", code: "unavailable", title: "Service Unavailable", detail }];
  const headers = { "content-type": "application/json", "cache-control": "no-store", "retry-after": "1" };
  return { status: 503, headers, body: JSON.stringify({ errors }) };
}
