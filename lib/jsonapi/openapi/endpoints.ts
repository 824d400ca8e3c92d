import type { ZodType } from "zod";
import { resourceOf, type Api } from "../api";
import { isToOne, typesOf } from "../fields";
import { atomicMediaType, mediaType } from "../media-type";
import { publicName } from "../names";
import { routesOf, type ActionRoute, type RelationshipRoute, type ResourceRoute, type Route } from "../routes";
import { operationsPath } from "../serve";
import { queryArguments, statusOf } from "../serve-action";
import { fromZod, objectOf, refTo, type Endpoint, type Operation, type Parameter, type Schema, type Schemas } from "./document";
import { ifMatch, listParameters, pageParameters, selectionParameters } from "./parameters";
import { canWrite, defineShared, documentOf, linkageOf, operationsSchemas, pascal, requestOf, resourceSchema } from "./schemas";

type Details = Omit<Operation, "tags">;
type Answer = Operation["responses"][string];

const answer = (description: string, schema: Schema, type = mediaType): Answer => ({ description, content: { [type]: { schema } } });
const body = (schema: Schema, type = mediaType, required = true): NonNullable<Operation["requestBody"]> => ({ required, content: { [type]: { schema } } });
const failure = { default: answer("What went wrong.", refTo("Errors")) };

/** Every route that can succeed, tagged with its type. Atomic Operations are tagged `operations`. */
export function endpointsOf<Context>(api: Api<Context>, schemas: Schemas): Endpoint[] {
  defineShared(schemas);
  const { request, response } = operationsSchemas();
  const operations: Endpoint = {
    method: "POST", path: operationsPath(api), operationId: "runOperations", tags: ["operations"], summary: "Run several writes as one", parameters: [ifMatch],
    requestBody: body(request, atomicMediaType),
    responses: { 200: answer("One result for each operation, in order.", response, atomicMediaType), ...failure },
  };
  return [...api.resources.flatMap((resource) => routesOf(api, resource).sort(standardFirst).flatMap((route) => endpoint(api, schemas, route) ?? [])), operations];
}

function standardFirst<Context>(...routes: [Route<Context>, Route<Context>]): number {
  const [a = 0, b = 0] = routes.map((route) => ("relationship" in route ? 2 : route.kind === "action" || route.options.path !== undefined ? 1 : 0));
  return a - b;
}

function endpoint<Context>(api: Api<Context>, schemas: Schemas, route: Route<Context>): Endpoint | null {
  const details = route.kind === "action" ? ofAction(api, schemas, route) : "options" in route ? ofResource(api, schemas, route) : ofRelationship(api, schemas, route);
  if (details === null) return null;
  const inPath = Array.from(route.path.matchAll(/:(\w+)/g), ([, name = ""]): Parameter => ({ name, in: "path", required: true, schema: { type: "string" } }));
  return {
    ...details,
    method: route.method,
    path: route.path.replace(/:(\w+)/g, "{$1}"),
    tags: [route.resource.type],
    parameters: [...inPath, ...(details.parameters ?? []), ...(route.method === "GET" ? [] : [ifMatch])],
    responses: { ...details.responses, ...failure },
  };
}

function ofResource<Context>(api: Api<Context>, schemas: Schemas, { kind, resource, options }: ResourceRoute<Context>): Details | null {
  const read = resourceSchema(api, schemas, resource, "read");
  const one = answer("The resource.", documentOf(read));
  const parameters = selectionParameters(api, [resource]);
  const named = (verb: string, summary: string): Pick<Details, "operationId" | "summary" | "description"> => ({
    operationId: verb + pascal(resource.type) + (options.upsert ? "" : (options.path?.match(/(?<=\/)\w+/g) ?? []).map(pascal).join("")),
    summary,
    description: options.description,
  });
  const written = (use: "create" | "update"): Pick<Details, "parameters" | "requestBody"> => ({
    parameters, requestBody: body(requestOf(resourceSchema(api, schemas, resource, use))),
  });
  switch (kind) {
    case "index":
      return { ...named("list", "List"), parameters: listParameters(api, resource), responses: { 200: answer("A page.", documentOf({ type: "array", items: read })) } };
    case "get":
      return { ...named("get", "Read one"), parameters, responses: { 200: one } };
    case "post":
      if (!resource.create) return null;
      if (options.upsert) return { ...named("upsert", "Create or update"), ...written("create"), responses: { 200: { ...one, description: "Updated." }, 201: { ...one, description: "Created." } } };
      return { ...named("create", "Create"), ...written("create"), responses: { 201: one } };
    case "patch":
      return resource.update ? { ...named("update", "Update"), ...written("update"), responses: { 200: one } } : null;
    case "delete":
      return resource.remove ? { ...named("delete", "Delete"), responses: { 204: { description: "Deleted." } } } : null;
  }
}

function ofRelationship<Context>(api: Api<Context>, schemas: Schemas, { kind, resource, name, relationship }: RelationshipRoute<Context>): Details | null {
  const operationId = (kind === "related" || kind === "relationship" ? "get" : kind) + pascal(resource.type) + pascal(name) + (kind === "relationship" ? "Linkage" : "");
  const shared = { operationId, description: relationship.description };
  const spelt = publicName(name, api.names);
  if (kind === "related") {
    const related = typesOf(relationship).map((type) => resourceOf(api, type));
    const objects = related.map((each) => resourceSchema(api, schemas, each, "read"));
    const [parameters, data]: [Parameter[], Schema] = isToOne(relationship)
      ? [selectionParameters(api, related), { oneOf: [...objects, { type: "null" }] }]
      : [listParameters(api, resourceOf(api, relationship.many)), { type: "array", items: objects[0] ?? {} }];
    return { ...shared, summary: `Read ${spelt}`, parameters, responses: { 200: answer("What is related.", documentOf(data)) } };
  }
  if (kind === "relationship") {
    const parameters = isToOne(relationship) ? [] : pageParameters(["cursor"]);
    return { ...shared, summary: `Read the ids of ${spelt}`, parameters, responses: { 200: answer("The linkage.", documentOf(linkageOf(relationship))) } };
  }
  if (!canWrite(relationship, "update") || (isToOne(relationship) && (kind !== "replace" || !resource.update))) return null;
  const summary = `${{ add: "Add to", replace: "Replace", remove: "Remove from" }[kind]} ${spelt}`;
  return { ...shared, summary, requestBody: body(requestOf(linkageOf(relationship))), responses: { 204: { description: "Done." } } };
}

function ofAction<Context>(api: Api<Context>, schemas: Schemas, { resource, action, path }: ActionRoute<Context>): Details {
  const operationId = action.name + pascal(resource.type);
  const given = Object.entries<ZodType>(action.arguments.shape).filter(([name]) => !path.split("/").includes(`:${name}`)).map(([name, schema]) => ({
    inQuery: queryArguments(action).includes(name),
    required: !schema.safeParse(undefined).success,
    name: publicName(name, api.names),
    schema: fromZod(schemas, operationId + pascal(name), schema, "input"),
  }));
  const inBody = action.method === "GET" ? [] : given;
  const data = objectOf(Object.fromEntries(inBody.map(({ name, schema }) => [name, schema])), inBody.filter((each) => each.required && !each.inQuery).map(({ name }) => name));
  const parameters = given.filter(({ inQuery }) => inQuery).map(({ name, schema, required }): Parameter => ({
    name, in: "query", description: schema.description, required: required && action.method === "GET", schema,
  }));

  const { returns } = action;
  const plain = typeof returns === "object" ? fromZod(schemas, `${operationId}Result`, returns, "output") : objectOf({ success: { const: true } }, ["success"]);
  const result = returns === "resource"
    ? answer("The resource.", documentOf(resourceSchema(api, schemas, resource, "read")))
    : answer("The result.", returns && action.wrap ? objectOf({ result: plain }, ["result"]) : plain, "application/json");
  return {
    operationId, summary: pascal(action.name), description: action.description,
    parameters: [...parameters, ...(returns === "resource" ? selectionParameters(api, [resource]) : [])],
    ...(inBody.length > 0 && { requestBody: body(requestOf(data), mediaType, data.required !== undefined) }),
    responses: { [statusOf(action)]: result },
  };
}
