import { BoundedCache } from "../../base/bounded-cache";
import { own, type Fields } from "../../base/json";
import { attempt, SourceError } from "../../base/problem";
import type { ScopeSettings } from "../../engine/definitions";
import { describeFinding, fromSourceError } from "../../engine/finding";
import { bearingOn } from "../../engine/introspect";
import { buildModel, type Model } from "../../engine/model";
import type { Resource } from "../../engine/resource";
import { conditionOf } from "../../expr/check";
import { unknownsIn } from "../../expr/missing";
import { GrantbookError } from "../errors";
import type { Actor } from "../schema";
import { ScopeCondition } from "./condition";
import { after, each, type Eventually } from "./eventually";
import type { Grants } from "./grants";
import type { ActorSetting, ScopeResolver } from "./options";
import { Slots } from "./slots";

interface Wanted {
  resource: Resource;
  scope: string;
  resolver: ScopeResolver;
}

interface Meaning extends Wanted {
  where: string;
  /** Members of the context that `where` reads. */
  values: [string, unknown][];
}

const prefix = "scope.";

function meaningOf(wanted: Wanted, answer: unknown): Meaning[] {
  if (answer === undefined) return [];
  if (typeof answer === "string" || typeof answer === "boolean") return [{ ...wanted, where: String(answer), values: [] }];
  if (!(answer instanceof ScopeCondition)) throw new GrantbookError("invalid_scope", `The scope resolver's answer for \`${wanted.scope}\` isn't a string, a boolean or a \`condition\`.`);
  const nameOf = (i: number): string => `${wanted.resource.name}:${wanted.scope}:${i}`;
  const where = answer.text.reduce((text, part, i) => `${text} ^context("${nameOf(i)}") ${part}`);
  return [{ ...wanted, where, values: answer.values.map((value, i) => [nameOf(i + 1), value]) }];
}

/** Gives external scopes their meaning, by making a model in which they have a `where`. */
export class ExternalScopes {
  readonly #slots: Slots;
  readonly #model: Model;
  readonly #resolvers = new Map<Resource, ScopeResolver>();
  readonly #models = new BoundedCache<string, Slots>(64, () => 1);

  constructor(slots: Slots, resolverOf: (resource: Resource) => ScopeResolver | undefined) {
    this.#slots = slots;
    this.#model = slots.model;
    for (const resource of slots.model.resources.values()) {
      const resolver = resolverOf(resource);
      if (resolver && [...resource.scopes.values()].some(({ external }) => external)) this.#resolvers.set(resource, resolver);
    }
  }

  get isEmpty(): boolean {
    return this.#resolvers.size === 0;
  }

  /** Asks only about the scopes that these grants use. */
  resolve(actor: Actor, held: readonly Grants[], { tenant, context, resources }: ActorSetting): Eventually<{ slots: Slots; context: Fields | undefined }> {
    const answers = each(this.#wantedBy(held, resources), (wanted) =>
      after(wanted.resolver(wanted.scope, { actor, resource: wanted.resource.name, tenant, context }), (answer) => meaningOf(wanted, answer)),
    );
    return after(answers, (found) => {
      const meanings = found.flat();
      if (meanings.length === 0) return { slots: this.#slots, context };
      const key = JSON.stringify(meanings.map(({ resource, scope, where }) => [resource.name, scope, where]));
      const slots = this.#models.get(key) ?? this.#models.set(key, new Slots(this.#modelWith(meanings)));
      return { slots, context: { ...context, ...Object.fromEntries(meanings.flatMap(({ values }) => values)) } };
    });
  }

  #wantedBy(held: readonly Grants[], only: readonly string[] | undefined): Wanted[] {
    const bearing = only?.flatMap((name) => this.#model.resources.get(name) ?? []).flatMap(bearingOn);
    return [...this.#resolvers].flatMap(([resource, resolver]) => {
      if (bearing && !bearing.includes(resource.name)) return [];
      const grants = held.flatMap(({ holdings }) => holdings.flatMap((holding) => holding.grants.on([resource.name])));
      const named = new Set(grants.flatMap(({ permission: { deny, conditional, scope } }) => (deny && !conditional ? [] : (resource.scopes.get(scope ?? "") ?? []))));
      const unknowns = new Set([...named].flatMap(({ read }) => unknownsIn(read)));
      return [...resource.scopes.values()].filter(({ name, external }) => external && unknowns.has(prefix + name)).map(({ name }) => ({ resource, scope: name, resolver }));
    });
  }

  #modelWith(meanings: readonly Meaning[]): Model {
    const { domains = {}, resources = {} } = this.#model.definition;
    const changed = new Map(Object.entries(resources));
    for (const { resource, scope, where } of meanings) {
      const mistake = attempt(() => conditionOf(where, resource.shape, resource.fromPaths));
      if (mistake instanceof SourceError) {
        throw new GrantbookError("invalid_scope", `The scope resolver's \`${scope}\` on \`${resource.name}\`: ${describeFinding(fromSourceError("invalid_scope", where, mistake))}`);
      }
      const definition = changed.get(resource.name) ?? {};
      const declared = (own(definition.scopes ?? {}, scope) ?? own(own(domains, definition.domain ?? "")?.scopes ?? {}, scope)) as ScopeSettings;
      changed.set(resource.name, { ...definition, scopes: { ...definition.scopes, [scope]: { ...declared, external: false, where } } });
    }
    return buildModel({ domains, resources: Object.fromEntries(changed) });
  }
}
