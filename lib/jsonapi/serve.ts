import { respond, type Exchange } from "./answer";
import type { Api, Request, Response } from "./api";
import { errorObjects } from "./errors";
import { quote, refusal, withHint } from "./faults";
import { atomicMediaType, negotiate } from "./media-type";
import { readParameters } from "./parameters";
import { matchPath } from "./routes";
import { serveAction } from "./serve-action";
import { serveOperations } from "./serve-operations";
import { serveGet, serveIndex, serveRelated, serveRelationship } from "./serve-reads";
import { serveDelete, servePatch, servePost, serveRelate } from "./serve-writes";
import { basePath } from "./urls";

export const operationsPath = <Context>(api: Api<Context>): string => `${api.namespace}/operations`;

/** Answers one request. It never throws: whatever goes wrong becomes a document of errors. */
export async function serve<Context>(api: Api<Context>, request: Request, context: Context): Promise<Response> {
  const method = request.method === "HEAD" ? "GET" : request.method;
  try {
    negotiate(request.header("content-type"), request.header("accept"));
    if (request.path === operationsPath(api)) {
      return method === "POST" ? await serveOperations({ api, context }, request) : wrongMethod(api, request, ["POST"]);
    }
    const matches = matchPath(api, request.path);
    if (matches.length === 0) throw noRoute(api, request.path);
    const match = matches.find(({ route }) => route.method === method);
    if (match === undefined) return wrongMethod(api, request, matches.map(({ route }) => route.method));
    return await dispatch({ ...match, api, context, request, parameters: readParameters(request.query) });
  } catch (error) {
    return errorResponse(api, request, error);
  }
}

function dispatch<Context>(exchange: Exchange<Context>): Promise<Response> {
  const { route } = exchange;
  switch (route.kind) {
    case "index": return serveIndex({ ...exchange, route });
    case "get": return serveGet({ ...exchange, route });
    case "post": return servePost({ ...exchange, route });
    case "patch": return servePatch({ ...exchange, route });
    case "delete": return serveDelete({ ...exchange, route });
    case "related": return serveRelated({ ...exchange, route });
    case "relationship": return serveRelationship({ ...exchange, route });
    case "add": case "replace": case "remove": return serveRelate({ ...exchange, route }, route.kind);
    case "action": return serveAction({ ...exchange, route });
  }
}

export function errorResponse<Context>(api: Api<Context>, request: Pick<Request, "path">, error: unknown, headers: Record<string, string> = {}): Response {
  const { status, errors } = errorObjects(error, api.errors);
  const extension = request.path === operationsPath(api) && status !== 406 && status !== 415 && { "content-type": atomicMediaType };
  return respond(status, { ...extension, ...headers }, { jsonapi: { version: "1.1" }, errors });
}

function wrongMethod<Context>(api: Api<Context>, request: Request, methods: string[]): Response {
  const allow = [...new Set(methods)].join(", ");
  return errorResponse(api, request, refusal(405, "method_not_allowed", `This path takes ${allow}, not ${request.method}.`, null), { allow });
}

function noRoute<Context>(api: Api<Context>, path: string): Error {
  const sentence = `There is nothing at ${quote(path)}.`;
  const bases = api.resources.map((resource) => basePath(api, resource));
  return refusal(404, "not_found", bases.some((base) => path.startsWith(`${base}/`)) ? sentence : withHint(sentence, path, bases), null);
}
