import type { JsonObject } from "../base/json";
import { inSlices } from "../base/work";
import { documentResponse, selectionFor, storageOf, type Answer, type Exchange } from "./answer";
import { resourceOf, type Response } from "./api";
import { etagOf } from "./etag";
import { badParameter, notFound, refusal } from "./faults";
import { findRow, idOf, isToOne, membersOf, requireRow, targetOf, typesOf } from "./fields";
import { include, loadNodes, type Graph } from "./graph";
import { pageMembers } from "./linkage";
import { readListQuery } from "./list-query";
import { cursorMediaType } from "./media-type";
import { publicName } from "./names";
import { pageLinks, readPage } from "./paging";
import type { Identifier, ListQuery, Resource } from "./resource";
import type { RelationshipRoute, ResourceRoute } from "./routes";
import { readSelection, type Selection } from "./selection";
import { relationshipLinks, resourceUrl, withParameters } from "./urls";
import { render, renderGraph } from "./view";

const selfLink = <Context>({ url, parameters }: Exchange<Context>): { self: string } => ({ self: withParameters(url, parameters.all) });

export const pathId = <Context>(exchange: Exchange<Context>): string => exchange.arguments.get("id") ?? "";

async function collection<Context>(
  exchange: Exchange<Context>, resource: Resource<Context>, query: ListQuery, selection: Selection, meta?: JsonObject,
): Promise<Response> {
  const page = await resource.list(query, exchange.context);
  return documentResponse(exchange, {
    headers: { ...(query.page.kind === "cursor" && { "content-type": cursorMediaType }), etag: storageOf(exchange, resource).etag?.(exchange.context) },
    members: await render(exchange, resource, page.rows, selection),
    links: selfLink(exchange),
    pageLinks: pageLinks(exchange.url, exchange.parameters, query.page, page),
    meta: { ...meta, ...(page.total !== undefined && { page: { total: page.total } }) },
  });
}

/** One row as primary data, with its ETag. */
export async function single<Context>(exchange: Exchange<Context>, resource: Resource<Context>, row: unknown, selection: Selection): Promise<Answer> {
  const { data, ...included } = await render(exchange, resource, [row], selection);
  return { headers: { etag: await etagOf(exchange, resource, row) }, members: { data: data[0], ...included } };
}

export function serveIndex<Context>(exchange: Exchange<Context, ResourceRoute<Context>>): Promise<Response> {
  const { resource, options } = exchange.route;
  const selection = selectionFor(exchange, options);
  const query = readListQuery(exchange.api, resource, exchange.parameters);
  exchange.parameters.refuseRest();
  return collection(exchange, resource, query, selection, options.meta?.(exchange.context));
}

export async function serveGet<Context>(exchange: Exchange<Context, ResourceRoute<Context>>): Promise<Response> {
  const { resource, options } = exchange.route;
  const selection = selectionFor(exchange, options);
  exchange.parameters.refuseRest();
  const answer = await single(exchange, resource, await requireRow(exchange, resource, pathId(exchange)), selection);
  return documentResponse(exchange, { ...answer, links: selfLink(exchange), meta: options.meta?.(exchange.context) });
}

async function requireOwner<Context>(exchange: Exchange<Context, RelationshipRoute<Context>>): Promise<unknown> {
  const { resource, name } = exchange.route;
  const row = await requireRow(exchange, resource, pathId(exchange));
  if (resource.hidden?.(row, exchange.context).includes(name)) throw refusal(404, "not_found", "This resource doesn't show that relationship.", null);
  return row;
}

export async function serveRelated<Context>(exchange: Exchange<Context, RelationshipRoute<Context>>): Promise<Response> {
  const { api, parameters, route: { relationship } } = exchange;
  const selection = readSelection(api, typesOf(relationship).map((type) => resourceOf(api, type)), parameters);
  if (!isToOne(relationship)) {
    const related = resourceOf(api, relationship.many);
    const query = readListQuery(api, related, parameters);
    parameters.refuseRest();
    query.filters.push({ name: relationship.inverse, value: idOf(await requireOwner(exchange)) });
    return collection(exchange, related, query, selection);
  }

  parameters.refuseRest();
  const target = targetOf(relationship, await requireOwner(exchange));
  if (target === null) return documentResponse(exchange, { members: { data: null, ...(selection.include && { included: [] }) }, links: selfLink(exchange) });
  const related = resourceOf(api, target.type);
  const row = await findRow(exchange, related, target.id);
  if (row === undefined) throw notFound(target.type, target.id);
  return documentResponse(exchange, { ...(await single(exchange, related, row, selection)), links: selfLink(exchange) });
}

export async function serveRelationship<Context>(exchange: Exchange<Context, RelationshipRoute<Context>>): Promise<Response> {
  const { api, parameters, route: { resource, name, relationship } } = exchange;
  const selection = readSelection(api, [resource], parameters);
  const page = isToOne(relationship) ? null : readPage(["cursor"], parameters);
  parameters.refuseRest();
  // Paths start at the owner, and only those through this relationship would be reachable from the linkage.
  if ([...(selection.include?.keys() ?? [])].some((first) => first !== name)) {
    throw badParameter("include", `Here, every include path must start with \`${publicName(name, api.names)}\`.`, "invalid_include");
  }

  const row = await requireOwner(exchange);
  const headers = { etag: await etagOf(exchange, resource, row) };
  const links = { ...relationshipLinks(api, resourceUrl(api, resource, idOf(row)), name), ...selfLink(exchange) };
  const withIncluded = async (data: Identifier | Identifier[] | null): Promise<object> => {
    if (selection.include === null) return { data };
    const graph: Graph<Context> = new Map();
    const below = selection.include.get(name);
    if (below) await include(exchange, graph, await loadNodes(exchange, graph, [data ?? []].flat()), below);
    return { data, included: await renderGraph(exchange, graph, selection) };
  };
  if (isToOne(relationship)) return documentResponse(exchange, { headers, links, members: await withIncluded(targetOf(relationship, row)) });

  if (page?.kind !== "cursor") throw new Error("Linkage is paged only by cursor.");
  const linkage = await inSlices(pageMembers(await membersOf(relationship, row, exchange.context), page.size, page.after, page.before));
  return documentResponse(exchange, {
    headers: { ...headers, "content-type": cursorMediaType },
    members: await withIncluded(linkage.ids.map((id) => ({ type: relationship.many, id }))),
    links,
    pageLinks: pageLinks(exchange.url, parameters, page, linkage),
    meta: { page: { total: linkage.total } },
  });
}
