import type { Model } from "@/lib/engine/model";
import { isUnconditional } from "@/lib/engine/permission";
import type { Resource } from "@/lib/engine/resource";

// The names that a grant on a resource may use, each with a few words about it. On `*`, that is any resource's.

type Names = Map<string, string | null>;

function gather(model: Model, resource: string, namesOf: (resource: Resource) => Iterable<readonly [string, string | null]>): Names {
  if (resource === "*") return new Map([...model.resources.values()].flatMap((each) => Array.from(namesOf(each), ([name]) => [name, null] as const)));
  const found = model.resources.get(resource);
  return new Map(found ? namesOf(found) : []);
}

export const actionsOn = (model: Model, resource: string): Names => gather(model, resource, ({ actions }) => actions);

export const scopesOn = (model: Model, resource: string): Names =>
  gather(model, resource, ({ scopes }) => [...scopes].filter(([name]) => !isUnconditional(name)).map(([name, { description }]) => [name, description]));

export const fieldGroupsOn = (model: Model, resource: string): Names => gather(model, resource, ({ fieldGroups }) => Array.from(fieldGroups, ([name, { description }]) => [name, description]));
