import { finish, type Work } from "../base/work";
import type { Action } from "./action";
import type { ModelDefinition } from "./definitions";
import type { ModelFinding, Report } from "./finding";
import { Resource } from "./resource";
import { lintScopes, scopesOf, type Owner } from "./scopes";
import { shapesOf } from "./shapes";

/** The domains and resources, ready to decide on. */
export interface Model {
  definition: ModelDefinition;
  resources: ReadonlyMap<string, Resource>;
  /** Undefined unless both are declared. */
  action(resource: string, name: string): Action | undefined;
  /** Compiles everything, and gives what is wrong. */
  lint(): Work<ModelFinding[]>;
}

/** Never throws: whatever has an error grants nothing. */
export function buildModel(definition: ModelDefinition): Model {
  // A domain's scope is compiled for each of its resources, and one mistake in it is reported once.
  const findings = new Map<string, ModelFinding>();
  const report: Report = (path, finding) => findings.set(JSON.stringify([path, finding.message]), { ...finding, path });

  const definitions = new Map(Object.entries(definition.resources ?? {}));
  const domains = new Map(Object.entries(definition.domains ?? {}).map(([name, { scopes }]): [string, Owner] => [name, { section: "domains", name, scopes }]));
  const resources = new Map<string, Resource>();
  const around = { resources, domains, report };
  for (const [name, shape] of shapesOf(definitions, report)) resources.set(name, new Resource(definitions.get(name) ?? {}, shape, around));

  function* lint(): Work<ModelFinding[]> {
    for (const domain of domains.values()) {
      lintScopes(domain, report);
      yield void scopesOf(null, domain, null, report);
    }
    for (const resource of resources.values()) {
      lintScopes({ section: "resources", name: resource.name, scopes: resource.definition.scopes }, report);
      // Reading these compiles them, which reports their mistakes.
      yield void [resource.scopes, resource.fieldGroups, resource.through];
    }
    return [...findings.values()];
  }

  // By the action's name first. There are few of those, so a check in a large model reads one table that isn't in the processor's cache.
  const used = new Map<string, Map<string, Action>>();

  function action(resource: string, name: string): Action | undefined {
    const known = used.get(name)?.get(resource);
    if (known) return known;
    const found = resources.get(resource)?.action(name);
    if (found) used.set(found.name, (used.get(name) ?? new Map<string, Action>()).set(found.resource.name, found));
    return found;
  }

  return { definition, resources, action, lint };
}

export const findingsOf = (model: Model): ModelFinding[] => finish(model.lint());
