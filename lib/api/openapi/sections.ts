import type { Endpoint, Schema, Schemas } from "../../jsonapi/openapi/document";
import { endpointsOf } from "../../jsonapi/openapi/endpoints";
import type { Runtime } from "../runtime";
import { v1Api } from "../v1/api";
import { auditEndpoints } from "./audit";
import { authzenEndpoints } from "./authzen";
import { policyEndpoints } from "./policy";
import { resolverEndpoints } from "./resolver";
import { serverEndpoints } from "./server";

/** One of OpenAPI's tags, and one page of the console's reference. */
export interface Section {
  name: string;
  title: string;
  group: string;
  description: string;
  endpoints: Endpoint[];
}

const titleOf = (type: string): string => type.replace(/^api-/, "API-").replace(/^./, (letter) => letter.toUpperCase()).replaceAll("-", " ");

/** Every endpoint, spelt as this process's settings have it. */
export function describeApi(runtime: Runtime): { sections: Section[]; components: Record<string, Schema> } {
  const schemas: Schemas = new Map();
  const api = v1Api(runtime, "");
  const endpoints = [...resolverEndpoints(schemas), ...authzenEndpoints(schemas), ...policyEndpoints(schemas), ...auditEndpoints, ...serverEndpoints, ...endpointsOf(api, schemas)];
  const section = (group: string, name: string, title: string, description: string): Section => ({
    group, name, title, description, endpoints: endpoints.filter(({ tags }) => tags.includes(name)),
  });
  const sections = [
    section("Plain JSON", "resolver", "Resolver", "What services ask. Each answer carries its `revision`, and reflects every write that was acknowledged before it was asked. A deny is a 200."),
    section("Plain JSON", "authzen", "AuthZEN", "The OpenID AuthZEN Authorization API 1.0, for gateways that speak it."),
    section("Plain JSON", "policy", "Policy file", "The whole policy as one JSON or YAML document."),
    section("Plain JSON", "reports", "Reports", "Complete files for auditors, streamed as CSV or JSON. They need an `audit` key."),
    section("Plain JSON", "server", "Server", "For load balancers, monitoring and tools."),
    ...api.resources.map(({ type, description }) => section("JSON:API", type, titleOf(type), description)),
    section("JSON:API", "operations", "Atomic operations", "Many writes, in order, as one revision. If one fails, none is kept."),
  ];
  return { sections, components: Object.fromEntries(schemas) };
}
