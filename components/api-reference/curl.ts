import type { Endpoint } from "@/lib/jsonapi/openapi/document";
import { exampleOf, type Components } from "./schema-outline";

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** A command that calls an endpoint, with `<placeholders>` for what the reader must fill in. */
export function curlFor(endpoint: Endpoint, server: string, components: Components): string {
  const query = (endpoint.parameters ?? []).filter((each) => each.in === "query" && each.required).map(({ name }) => `${name}=<${name}>`).join("&");
  const url = server + endpoint.path.replace(/\{(\w+)\}/g, "<$1>") + (query && `?${query}`);
  const [type, content] = Object.entries(endpoint.requestBody?.content ?? {})[0] ?? [];
  const example = content && (content.example ?? exampleOf(content.schema, components));
  const body = typeof example === "string" ? `--data-binary ${quoted(example)}` : `-d ${quoted(JSON.stringify(example ?? null, null, 2))}`;
  return [
    `curl ${endpoint.method === "GET" ? "" : `-X ${endpoint.method} `}${quoted(url)}`,
    ...(endpoint.security?.length === 0 ? [] : ['-H "Authorization: Bearer $KEY"']),
    ...(content ? [`-H ${quoted(`Content-Type: ${type}`)}`, body] : []),
  ].join(" \\\n  ");
}
