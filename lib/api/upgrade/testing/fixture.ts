import path from "node:path";
import { dispatch } from "../../dispatch";
import { fromWebRequest, toWebResponse } from "../../mounts/web";
import type { Runtime } from "../../runtime";

export const releasesFolder = path.join(import.meta.dirname, "releases");

export const filesOf = (release: string) => ({
  backup: path.join(releasesFolder, release, "backup.jsonl.gz"),
  policy: path.join(releasesFolder, release, "policy.yaml"),
  facts: path.join(releasesFolder, release, "facts.json"),
});

/** What was true of a release's database when it was saved. Its credentials open nothing else. */
export interface Facts {
  revision: number;
  historyHash: string;
  users: { email: string; password: string }[];
  decideKey: string;
  revokedKey: string;
  storedTests: number;
  /** Each question has `asOf`, so that no expiry changes its answer. */
  answers: { question: { actor: string; resource: string; action: string; asOf: number }; allowed: boolean; reason: string; traceId: string }[];
}

/** Calls the API in this process. Text is sent as YAML. */
export function clientOf(runtime: Runtime, key = runtime.config.adminKey) {
  return async (method: string, route: string, content?: unknown) => {
    const isText = typeof content === "string";
    const type = isText ? "application/yaml" : route.startsWith("/api/v1/") ? "application/vnd.api+json" : "application/json";
    const headers = { authorization: `Bearer ${key}`, ...(content !== undefined && { "content-type": type }) };
    const request = new Request(runtime.config.url + route, { method, headers, body: isText ? content : JSON.stringify(content) });
    const response = toWebResponse(await dispatch(runtime, fromWebRequest(request)));
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${route} answered ${response.status}: ${text}`);
    return response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : text;
  };
}
