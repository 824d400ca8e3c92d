import type { Operation } from "../../jsonapi/openapi/document";
import { json, type Route } from "../http";
import type { Runtime } from "../runtime";
import { describeApi } from "./sections";

function openApiDocument(runtime: Runtime): object {
  const { sections, components } = describeApi(runtime);
  const paths: Record<string, Record<string, Operation>> = {};
  for (const { path, method, ...operation } of sections.flatMap(({ endpoints }) => endpoints)) (paths[path] ??= {})[method.toLowerCase()] = operation;
  return {
    openapi: "3.1.0",
    info: { title: "Grantbook", version: "1", description: "Decisions from the resolver, and the policy as a file or as JSON:API." },
    servers: [{ url: runtime.config.url }],
    security: [{ apiKey: [] }],
    tags: sections.map(({ name, description }) => ({ name, description })),
    paths,
    components: {
      schemas: components,
      securitySchemes: { apiKey: { type: "http", scheme: "bearer", description: "An API key, whose kind is `decide`, `audit` or `admin`." } },
    },
  };
}

export const openApiRoute: Route = {
  method: "GET",
  path: "/api/openapi.json",
  level: "decide",
  handle: ({ runtime }) => json(openApiDocument(runtime)),
};
