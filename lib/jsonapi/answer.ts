import type { JsonObject } from "../base/json";
import type { Request, Response, Scope } from "./api";
import { mediaType } from "./media-type";
import { styleMembers } from "./names";
import type { Parameters } from "./parameters";
import type { Resource, RouteOptions, Storage } from "./resource";
import type { Match, Route } from "./routes";
import { readSelection, type Selection } from "./selection";

/** A request that has found its route. */
export interface Exchange<Context, Matched = Route<Context>> extends Scope<Context>, Omit<Match<Context>, "route"> {
  request: Request;
  route: Matched;
  parameters: Parameters;
}

export interface Answer {
  status?: number;
  headers?: Record<string, string | undefined>;
  /** `data` and `included`, or an extension's members. */
  members: object;
  /** Links that go when links are removed, and those that lead to other pages, which stay. */
  links?: Record<string, string>;
  pageLinks?: Record<string, string | null>;
  meta?: JsonObject | undefined;
}

export function respond(status: number, headers: Record<string, string | undefined>, body?: unknown): Response {
  const all = Object.entries({ ...(body !== undefined && { "content-type": mediaType }), vary: "Accept", ...headers });
  return {
    status,
    headers: Object.fromEntries(all.filter((header): header is [string, string] => header[1] !== undefined)),
    body: body === undefined ? null : JSON.stringify(body),
  };
}

export function documentResponse<Context>({ api, context }: Scope<Context>, answer: Answer): Response {
  const links = { ...(!api.removeLinks && { ...answer.links, ...(api.describedBy && { describedby: api.describedBy }) }), ...answer.pageLinks };
  const meta = styleMembers({ ...api.meta?.(context), ...answer.meta }, api.names);
  return respond(answer.status ?? 200, answer.headers ?? {}, {
    jsonapi: { version: "1.1" },
    ...answer.members,
    ...(Object.keys(links).length > 0 && { links }),
    ...(Object.keys(meta).length > 0 && { meta }),
  });
}

export function storageOf<Context>({ api }: Scope<Context>, resource: Resource<Context>): Storage<Context> {
  return resource.storage ?? api.storage;
}

/** The request's selection, with the route's default fields where it names none. */
export function selectionFor<Context>(exchange: Exchange<Context>, options?: RouteOptions<Context>): Selection {
  const { resource } = exchange.route;
  const selection = readSelection(exchange.api, [resource], exchange.parameters);
  if (options?.defaultFields && !selection.fields.has(resource.type)) selection.fields.set(resource.type, options.defaultFields);
  return selection;
}
