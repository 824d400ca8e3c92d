import type { Api } from "./api";
import { publicName } from "./names";
import type { Resource } from "./resource";

export function basePath<Context>(api: Api<Context>, resource: Resource<Context>): string {
  return (resource.namespace ?? api.namespace) + (resource.path ?? `/${resource.type}`);
}

export function resourceUrl<Context>(api: Api<Context>, resource: Resource<Context>, id: string): string {
  return `${resource.host ?? api.host}${basePath(api, resource)}/${encodeURIComponent(id)}`;
}

export function relationshipLinks<Context>(api: Api<Context>, owner: string, name: string): { self: string; related: string } {
  const segment = publicName(name, api.names);
  return { self: `${owner}/relationships/${segment}`, related: `${owner}/${segment}` };
}

/** A URL with the given parameters, after `changes`, in which null removes one. Brackets come out encoded. */
export function withParameters(url: string, parameters: Iterable<[string, string]>, changes: Record<string, string | null> = {}): string {
  const query = new URLSearchParams([...parameters]);
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) query.delete(name);
    else query.set(name, value);
  }
  return query.size === 0 ? url : `${url}?${query.toString()}`;
}
