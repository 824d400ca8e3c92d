import fs from "node:fs";
import { adminKey } from "./credentials";

export type Api = ReturnType<typeof apiAt>;

/** The sample company, no policy at all, or a policy file's content. */
export type Policy = "sample" | "empty" | Record<string, unknown>;

/** A small client for a server under test. */
export function apiAt(url: string, key: string | null = adminKey) {
  /** Any answer, with its body parsed if it is JSON. */
  async function send(method: string, path: string, body?: unknown, headers: Record<string, string> = {}) {
    const type = path.startsWith("/api/v1/") ? "application/vnd.api+json" : "application/json";
    const response = await fetch(url + path, {
      method,
      redirect: "manual",
      headers: { ...(key && { authorization: `Bearer ${key}` }), ...(body !== undefined && { "content-type": type }), ...headers },
      body: body === undefined || typeof body === "string" ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = text !== "" && /json\b(?!l)/.test(response.headers.get("content-type")?.replace("ndjson", "") ?? "");
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  }

  /** The body of an answer that must be a success. */
  async function ok(...request: Parameters<typeof send>) {
    const { status, body } = await send(...request);
    if (status >= 300) throw new Error(`${request[0]} ${request[1]} answered ${status}: ${JSON.stringify(body).slice(0, 1000)}`);
    return body;
  }

  function load(policy: Policy) {
    if (policy !== "sample") return ok("PUT", "/api/policy", { version: 1, ...(policy === "empty" ? {} : policy) });
    const sample = fs.readFileSync(new URL("../../prisma/sample-company.yaml", import.meta.url), "utf8");
    return ok("PUT", "/api/policy", sample, { "content-type": "application/yaml" });
  }

  return { url, send, ok, load, ask: (name: string, request: unknown) => ok("POST", `/api/resolver/${name}`, request) };
}
