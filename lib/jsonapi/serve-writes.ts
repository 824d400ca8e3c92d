import { isFields, type Fields } from "../base/json";
import { documentResponse, respond, selectionFor, storageOf, type Answer, type Exchange } from "./answer";
import type { Request, Response } from "./api";
import { dataOf, metaOf, objectAt } from "./body";
import { checkIfMatch, etagOf } from "./etag";
import { findRow, idOf, requireRow } from "./fields";
import { requireContentType } from "./media-type";
import type { MemberChange } from "./relate";
import type { Written } from "./resource";
import type { RelationshipRoute, ResourceRoute, Route } from "./routes";
import { pathId, single } from "./serve-reads";
import { resourceUrl } from "./urls";
import { create, readBodyOf, relate, remove, unsupported, update, updatedId, type Writing } from "./write";

export async function readDocument(request: Request, kind: "document" | "operations"): Promise<Fields> {
  requireContentType(request.header("content-type"), kind);
  return objectAt({ value: await request.json(), pointer: "" }, "The body");
}

/** The answer is rendered inside the transaction, so that a request that can't be answered changes nothing. */
export function inTransaction<Context, T>(
  exchange: Exchange<Context>, document: Fields, body: (inside: Exchange<Context> & Writing<Context>) => Promise<T>,
): Promise<Written<T>> {
  const { resource } = exchange.route;
  return storageOf(exchange, resource).transact(exchange.context, metaOf(document), (context) => body({ ...exchange, context, resource, lids: new Map() }));
}

export function writtenResponse<Context>(exchange: Exchange<Context>, { value, headers, meta }: Written<Answer>): Response {
  const { route } = exchange;
  const own = "options" in route ? route.options.meta?.(exchange.context) : undefined;
  return documentResponse(exchange, { ...value, headers: { ...value.headers, ...headers }, meta: { ...own, ...meta } });
}

/** Adds the status and the location of a resource that is new. */
export function created<Context>({ api, route }: Exchange<Context, Route<Context>>, row: unknown, answer: Answer): Answer {
  const self = resourceUrl(api, route.resource, idOf(row));
  return { ...answer, status: 201, headers: { ...answer.headers, location: self }, links: { self } };
}

async function lockedTarget<Context>(inside: Exchange<Context> & Writing<Context>): Promise<unknown> {
  const { resource, request } = inside;
  const row = await requireRow(inside, resource, pathId(inside));
  await checkIfMatch(inside, request.header("if-match"), storageOf(inside, resource), { resource, row });
  return row;
}

export async function servePost<Context>(exchange: Exchange<Context, ResourceRoute<Context>>): Promise<Response> {
  const { request, route: { resource, options } } = exchange;
  if (!resource.create) throw unsupported(resource.type, "created", null);
  const selection = selectionFor(exchange, options);
  exchange.parameters.refuseRest();
  const document = await readDocument(request, "document");

  return writtenResponse(exchange, await inTransaction(exchange, document, async (inside) => {
    const body = readBodyOf(inside, dataOf(document, ""));
    const found = options.upsert && body.id !== undefined ? await findRow(inside, resource, body.id) : undefined;
    await checkIfMatch(inside, request.header("if-match"), storageOf(inside, resource), options.upsert ? { resource, row: found } : null);
    const row = found === undefined ? await create(inside, body) : await update(inside, found, body);
    const answer = await single(inside, resource, row, selection);
    return found === undefined ? created(inside, row, answer) : { ...answer, links: { self: resourceUrl(inside.api, resource, idOf(row)) } };
  }));
}

export async function servePatch<Context>(exchange: Exchange<Context, ResourceRoute<Context>>): Promise<Response> {
  const { resource, options } = exchange.route;
  if (!resource.update) throw unsupported(resource.type, "changed", null);
  const selection = selectionFor(exchange, options);
  exchange.parameters.refuseRest();
  const document = await readDocument(exchange.request, "document");

  return writtenResponse(exchange, await inTransaction(exchange, document, async (inside) => {
    const body = readBodyOf(inside, dataOf(document, ""));
    const id = updatedId(inside, body, pathId(inside));
    const row = await update(inside, await lockedTarget(inside), body);
    return { ...(await single(inside, resource, row, selection)), links: { self: resourceUrl(inside.api, resource, id) } };
  }));
}

export async function serveDelete<Context>(exchange: Exchange<Context, ResourceRoute<Context>>): Promise<Response> {
  const { resource } = exchange.route;
  if (!resource.remove) throw unsupported(resource.type, "deleted", null);
  exchange.parameters.refuseRest();
  // It needs no body. Some clients send one, and its meta counts.
  const document = await exchange.request.json();
  const { headers } = await inTransaction(exchange, isFields(document) ? document : {}, async (inside) => remove(inside, await lockedTarget(inside), null));
  return respond(204, { ...headers });
}

export async function serveRelate<Context>(exchange: Exchange<Context, RelationshipRoute<Context>>, mode: MemberChange): Promise<Response> {
  const { resource, name, relationship } = exchange.route;
  exchange.parameters.refuseRest();
  const document = await readDocument(exchange.request, "document");
  const { value: etag, headers } = await inTransaction(exchange, document, async (inside) => {
    const data = dataOf(document, "");
    const row = await relate(inside, await lockedTarget(inside), name, relationship, mode, data);
    // An ETag reads every member, so adding one to a huge group pays for it only if the client is using them.
    return inside.request.header("if-match") === undefined ? undefined : etagOf(inside, resource, row);
  });
  return respond(204, { ...headers, etag });
}
