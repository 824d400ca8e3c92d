import type { Action } from "./action";
import type { Api } from "./api";
import { refusal } from "./faults";
import { relationshipsOf } from "./fields";
import { publicName } from "./names";
import type { MemberChange } from "./relate";
import type { Relationship, Resource, RouteOptions } from "./resource";
import { basePath } from "./urls";

interface RouteBase<Context> {
  method: "GET" | "POST" | "PATCH" | "DELETE";
  /** The whole path, with a `:name` for each argument. */
  path: string;
  resource: Resource<Context>;
}

export interface ResourceRoute<Context> extends RouteBase<Context> {
  kind: RouteOptions<Context>["kind"];
  options: RouteOptions<Context>;
}

export interface RelationshipRoute<Context> extends RouteBase<Context> {
  kind: "related" | "relationship" | MemberChange;
  name: string;
  relationship: Relationship<Context>;
}

export interface ActionRoute<Context> extends RouteBase<Context> {
  kind: "action";
  action: Action<Context>;
}

export type Route<Context> = ResourceRoute<Context> | RelationshipRoute<Context> | ActionRoute<Context>;

const standard = {
  index: { method: "GET", path: "" },
  post: { method: "POST", path: "" },
  get: { method: "GET", path: "/:id" },
  patch: { method: "PATCH", path: "/:id" },
  delete: { method: "DELETE", path: "/:id" },
} as const;

const relationshipMethods = [["relationship", "GET"], ["add", "POST"], ["replace", "PATCH"], ["remove", "DELETE"]] as const;

/** Every route of a resource, the custom ones first. The writes are there even if it refuses them, since that is a 403 and not a 405. */
export function routesOf<Context>(api: Api<Context>, resource: Resource<Context>): Route<Context>[] {
  const base = basePath(api, resource);
  const given = resource.routes ?? [];
  const kinds = Object.keys(standard) as (keyof typeof standard)[];
  const options = [
    ...given.filter(({ path }) => path !== undefined),
    ...kinds.map((kind) => given.find((route) => route.kind === kind && route.path === undefined) ?? { kind }),
  ];
  return [
    ...(resource.actions ?? []).map((action): Route<Context> => ({ kind: "action", method: action.method, path: base + action.path, resource, action })),
    ...options.map((each): Route<Context> => {
      const { method, path } = standard[each.kind];
      return { kind: each.kind, method, path: base + (each.path ?? path), resource, options: each };
    }),
    ...Object.entries(relationshipsOf(resource)).flatMap(([name, relationship]): Route<Context>[] => {
      const segment = publicName(name, api.names);
      const shared = { resource, name, relationship };
      return [
        { ...shared, kind: "related", method: "GET", path: `${base}/:id/${segment}` },
        ...relationshipMethods.map(([kind, method]) => ({ ...shared, kind, method, path: `${base}/:id/relationships/${segment}` })),
      ];
    }),
  ];
}

export interface Match<Context> {
  route: Route<Context>;
  /** The path's arguments, decoded. */
  arguments: Map<string, string>;
  /** The path's absolute URL, encoded as links are. */
  url: string;
}

/** The routes that have this path, whatever their method. */
export function matchPath<Context>(api: Api<Context>, path: string, pointer: string | null = null): Match<Context>[] {
  const segments = path.split("/").map((segment) => decodeSegment(segment, pointer));
  return api.resources
    .filter((resource) => path.startsWith(basePath(api, resource)))
    .flatMap((resource) => routesOf(api, resource))
    .flatMap((route) => {
      const pattern = route.path.split("/");
      const fits = pattern.length === segments.length && pattern.every((part, i) => (part.startsWith(":") ? segments[i] !== "" : part === segments[i]));
      if (!fits) return [];
      const named = pattern.flatMap((part, i): [string, string][] => (part.startsWith(":") ? [[part.slice(1), segments[i] ?? ""]] : []));
      return [{ route, arguments: new Map(named), url: (route.resource.host ?? api.host) + segments.map(encodeURIComponent).join("/") }];
    });
}

function decodeSegment(segment: string, pointer: string | null): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw refusal(400, "invalid_path", "The path isn't percent-encoded UTF-8. Write a `%` in an id as `%25`.", pointer);
  }
}
