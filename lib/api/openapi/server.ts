import { objectOf, type Endpoint } from "../../jsonapi/openapi/document";
import { answering } from "./answering";

const shared = { method: "GET", tags: ["server"] };

export const serverEndpoints: Endpoint[] = [
  {
    ...shared, path: "/api/health", operationId: "getHealth", summary: "Whether it is ready", security: [],
    description: "Needs no key. The answer is 503 until Grantbook can decide.",
    responses: answering("Ready.", objectOf({ status: { const: "ok" } }, ["status"])),
  },
  {
    ...shared, path: "/api/metrics", operationId: "getMetrics", summary: "Metrics", description: "Needs an `audit` key.",
    responses: answering("In Prometheus's text format.", { type: "string" }, ["text/plain"]),
  },
  {
    ...shared, path: "/api/openapi.json", operationId: "getOpenApi", summary: "This description",
    responses: answering("An OpenAPI 3.1 document.", { type: "object" }),
  },
];
