import { Ajv2020 } from "ajv/dist/2020";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import type { Content, Operation } from "../../jsonapi/openapi/document";
import { routes } from "../routes";
import { adminKey } from "../testing/runtime";
import { openNewsroom } from "../v1/testing/server";
import { types } from "../v1/types";

const { url, send, get, post } = await openNewsroom();
const document = await get("/api/openapi.json");
const paths: Record<string, Record<string, Operation>> = document.paths;
const endpoints = Object.entries(paths).flatMap(([path, methods]) => Object.entries(methods).map(([method, operation]) => ({ path, method: method.toUpperCase(), ...operation })));

const ajv = addFormats(new Ajv2020({ strict: false })).addSchema({ components: document.components }, "api");

function objections(content: Content | undefined, value: unknown) {
  const validate = ajv.compile(JSON.parse(JSON.stringify(Object.values(content!)[0]!.schema).replaceAll('"#/', '"api#/')));
  return validate(value) ? [] : validate.errors;
}

test("it is OpenAPI 3.1, with valid schemas, references that resolve, and one id for each operation", () => {
  expect(document.openapi).toBe("3.1.0");
  const schemas = Object.entries<object>(document.components.schemas);
  expect(schemas.filter(([name, schema]) => !/^[\w.-]+$/.test(name) || !ajv.validateSchema(schema))).toEqual([]);
  const references = Array.from(JSON.stringify(document).matchAll(/"\$ref":"([^"]*)"/g), ([, reference]) => reference!);
  expect(references.filter((reference) => !(reference.replace("#/components/schemas/", "") in document.components.schemas))).toEqual([]);
  expect(new Set(endpoints.map(({ operationId }) => operationId)).size).toBe(endpoints.length);
});

test("it describes every route of the resolver, and nothing that isn't served", () => {
  const described = endpoints.filter(({ path }) => !path.startsWith("/api/v1/")).map(({ method, path }) => `${method} ${path}`);
  const served = routes.map(({ method, path }) => `${method} ${path}`);
  expect(served).toEqual(expect.arrayContaining(described));
  expect(described).toEqual(expect.arrayContaining(served.filter((route) => route.includes("/api/resolver/"))));
});

test.each(endpoints.filter(({ tags }) => tags.includes("resolver") || tags.includes("authzen")))("the example for $path is accepted, and answered as described", async ({ method, path, requestBody, parameters, responses }) => {
  await send("POST", "actors/upsert", { data: { type: "actors", id: "alice", relationships: { groups: { data: [{ type: "groups", id: "desk" }] } } } });
  const example = requestBody?.content["application/json"]?.example;
  if (example) expect(objections(requestBody.content, example)).toEqual([]);
  const { status, body } = await send(method, path + (parameters?.length ? "?actor=alice" : ""), example);
  expect([status, objections(responses[200]?.content, body)]).toEqual([200, []]);
});

test.each(endpoints.filter(({ tags, requestBody }) => tags.includes("policy") && requestBody))("the example for $method $path is answered as described", async ({ method, path, requestBody, parameters, responses }) => {
  const [type, { example }] = Object.entries(requestBody!.content)[0]!;
  const query = parameters?.some(({ name }) => name === "dryRun") ? "?dryRun=true" : "";
  const headers = { authorization: `Bearer ${adminKey}`, "content-type": type };
  const response = await fetch(url + path + query, { method, headers, body: typeof example === "string" ? example : JSON.stringify(example) });
  expect([response.status, objections(responses[200]?.content, await response.json())]).toEqual([200, []]);
});

test.each(types.map(({ type }) => type))("%s are listed as described", async (type) => {
  await post({ type: "api-keys", attributes: { name: "shop", kind: "decide" } });
  expect(objections(paths[`/api/v1/${type}`]!["get"]!.responses[200]?.content, await get(type))).toEqual([]);
});

test("a described body is accepted, and one that the description refuses is refused as described", async () => {
  const { requestBody, responses } = paths["/api/v1/actors"]!["post"]!;
  for (const [attributes, status] of [[{ name: null, properties: { a: 1 } }, 201], [{ disabled: "yes" }, 422], [{ properties: [] }, 422]] as const) {
    const body = { data: { type: "actors", id: `new-${status}`, attributes } };
    const answer = await send("POST", "actors", body);
    expect([answer.status, objections(requestBody?.content, body)?.length === 0]).toEqual([status, status === 201]);
    expect(objections((responses[status] ?? responses["default"])?.content, answer.body)).toEqual([]);
  }
});
