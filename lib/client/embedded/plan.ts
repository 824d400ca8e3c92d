import { own } from "../../base/json";
import { didYouMean } from "../../base/nearest";
import { describeFinding, isError } from "../../engine/finding";
import { findingsOf, type Model } from "../../engine/model";
import type { Resource } from "../../engine/resource";
import { GrantbookError } from "../errors";
import type { Actor } from "../schema";
import { ExternalScopes } from "./external-scopes";
import type { AnyOptions, Resolvers } from "./options";
import { Slots } from "./slots";

type AnyResolvers = Resolvers<Actor, unknown>;

/** One resolver, and the resources that it answers for. */
export interface Binding {
  resolver: NonNullable<AnyResolvers["resolver"]>;
  resources: readonly string[];
}

export function noResolver(resource: string): GrantbookError {
  return new GrantbookError("no_resolver", `\`${resource}\` has no permission resolver. Set one for it, for its domain, or for the whole evaluator.`);
}

/** The evaluator's options, applied to one model. */
export class Plan {
  readonly model: Model;
  readonly slots: Slots;
  readonly options: AnyOptions;
  readonly bindings: readonly Binding[];
  /** One resolver answers for every resource. */
  readonly isUniform: boolean;
  readonly externalScopes: ExternalScopes;

  constructor(model: Model, options: AnyOptions) {
    this.model = model;
    this.slots = new Slots(model);
    this.options = options;
    this.bindings = this.bindingsFor([...model.resources.keys()]);
    this.isUniform = this.bindings[0]?.resources.length === model.resources.size;
    this.externalScopes = new ExternalScopes(this.slots, (resource) => this.optionFor(resource, "scopeResolver"));
  }

  optionFor<Name extends keyof AnyResolvers>({ name, definition: { domain } }: Resource, option: Name): AnyResolvers[Name] {
    const { resources = {}, domains = {} } = this.options;
    return own(resources, name)?.[option] ?? (domain === undefined ? undefined : own(domains, domain)?.[option]) ?? this.options[option];
  }

  bindingsFor(names: readonly string[]): Binding[] {
    const served = new Map<Binding["resolver"], string[]>();
    for (const name of names) {
      const resource = this.model.resources.get(name);
      const resolver = resource && this.optionFor(resource, "resolver");
      if (resolver && !served.get(resolver)?.push(name)) served.set(resolver, [name]);
    }
    return [...served].map(([resolver, resources]) => ({ resolver, resources: Object.freeze(resources) }));
  }

  /** A misspelt name would quietly leave a resource to another resolver. */
  checkNames(): void {
    const { resources, definition } = this.model;
    const refuse = (what: string, name: string, known: Iterable<string>): never => {
      throw new GrantbookError("invalid_options", `The options name ${what} \`${name}\`, which the model lacks. ${didYouMean(name, known) ?? ""}`.trim());
    };
    const domains = Object.keys(definition.domains ?? {});
    for (const name of Object.keys(this.options.domains ?? {})) if (!domains.includes(name)) refuse("the domain", name, domains);
    for (const [name, options] of Object.entries(this.options.resources ?? {})) {
      const { relations } = (resources.get(name) ?? refuse("the resource", name, resources.keys())).shape;
      for (const relation of Object.keys(options?.loaders ?? {})) if (!relations.has(relation)) refuse(`the \`${name}\` relation`, relation, relations.keys());
    }
  }

  /** For a model written in code. A fetched one was linted when it was saved, and may hold other services' resources. */
  checkModel(): void {
    const errors = findingsOf(this.model).filter(isError);
    if (errors.length > 0) throw new GrantbookError("invalid_model", errors.map((finding) => `${finding.path.join(".")}: ${describeFinding(finding)}`).join("\n"));
    for (const resource of this.model.resources.values()) if (!this.optionFor(resource, "resolver")) throw noResolver(resource.name);
  }
}
