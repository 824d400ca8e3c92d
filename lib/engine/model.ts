import { finish, type Work } from "../base/work";
import type { ModelDefinition } from "./definitions";
import type { ModelFinding, Report } from "./finding";
import { Resource } from "./resource";
import { lintScopes, scopesOf, type Owner } from "./scopes";
import { shapesOf } from "./shapes";

/** The domains and resources, ready to decide on. */
export interface Model {
  definition: ModelDefinition;
  resources: ReadonlyMap<string, Resource>;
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

  return { definition, resources, lint };
}

export const findingsOf = (model: Model): ModelFinding[] => finish(model.lint());
