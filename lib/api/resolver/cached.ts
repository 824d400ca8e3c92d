import { createHash } from "node:crypto";
import type { ApiRequest, ApiResponse } from "../http";

/** An answer that a client may keep, and must ask about again before each use. Its ETag is a digest of the answer itself. */
export function cacheable(request: ApiRequest, value: unknown): ApiResponse {
  const body = JSON.stringify(value);
  const headers = { etag: `"${createHash("sha256").update(body).digest("base64url").slice(0, 27)}"`, "cache-control": "private, no-cache" };
  const isSame = request.header("if-none-match")?.split(",").some((tag) => tag.trim().replace(/^W\//, "") === headers.etag);
  return isSame ? { status: 304, headers, body: null } : { status: 200, headers: { "content-type": "application/json", ...headers }, body };
}
