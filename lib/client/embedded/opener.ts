import type { Fields } from "../../base/json";
import { buildModel, type Model } from "../../engine/model";
import type { RequestValues } from "../../expr/read";
import { GrantbookError } from "../errors";
import type { Actor } from "../schema";
import { after, each, type Eventually } from "./eventually";
import { Fetcher, together, type Fetched } from "./fetcher";
import { GrantReader } from "./grant-reader";
import { Grants } from "./grants";
import { Handle } from "./handle";
import type { ActorSetting, AnyOptions, Server } from "./options";
import { Plan, type Binding } from "./plan";

const isServer = (value: unknown): value is Server => typeof (value as Server | undefined)?.holdings === "function";

function checkActor(actor: Actor): void {
  if (typeof actor !== "string" && typeof actor.id !== "string") throw new GrantbookError("invalid_request", "An actor is an id, an object whose `id` is a string, or null.");
}

function requestOf(actor: Actor | null, { tenant, now }: ActorSetting, context: Fields | undefined, stored: Fields | undefined): RequestValues {
  const isId = typeof actor === "string";
  const given = isId ? undefined : actor?.attributes;
  return { actorId: isId ? actor : actor?.id, actor: stored && given ? { ...stored, ...given } : (given ?? stored), tenant, context, arguments: undefined, now: now?.getTime() ?? Date.now() };
}

/** Calls the resolvers for an actor, and makes a handle of their answers. */
export class Opener {
  readonly #options: AnyOptions;
  readonly #reader: GrantReader;
  readonly #fetchers = new Map<Server, Fetcher>();
  readonly #plans = new WeakMap<Model, Plan>();
  /** Set if the model is written in code. */
  readonly #plan: Plan | undefined;
  readonly #nobody = new Grants([], "no_actor");

  constructor(options: AnyOptions) {
    const { model, adapter, cache } = options;
    if (!model) throw new GrantbookError("invalid_options", "An evaluator needs a `model`: a definition, or a client to fetch it with.");
    if (cache && !(cache.maxAge > 0 && (cache.size ?? 1) > 0)) throw new GrantbookError("invalid_options", "`cache` needs a `maxAge` in milliseconds. It and `size` are above 0.");
    this.#options = options;
    this.#reader = new GrantReader(adapter);
    if (isServer(model)) {
      if (!this.#resolvers().some(Boolean)) throw new GrantbookError("no_resolver", "An evaluator needs a permission resolver: a client, or your own function.");
    } else (this.#plan = this.#planFor(buildModel(model))).checkModel();
  }

  /** With `instead`, no permission resolver is called, and the actor holds just that. */
  open(given: Actor | null | undefined, setting: ActorSetting, instead?: readonly string[]): Eventually<Handle> {
    const actor = given ?? null;
    if (actor !== null) checkActor(actor);
    const fixed = instead ? this.#reader.read(instead) : undefined;
    if (this.#plan) return this.#resolve(this.#plan, actor, setting, undefined, fixed);
    const server = this.#options.model as Server;
    const holder = !fixed && this.#resolvers().includes(server) ? actor : null;
    return this.#fetcherOf(server).fetch(holder, setting.tenant).then((fetched) => this.#resolve(this.#planFor(fetched.model as Model), actor, setting, fetched, fixed));
  }

  #resolve(plan: Plan, actor: Actor | null, setting: ActorSetting, withModel: Fetched | undefined, fixed: Grants | undefined): Eventually<Handle> {
    const { tenant, context, resources } = setting;
    if (fixed || actor === null) return new Handle(plan, plan.slots, fixed ?? this.#nobody, requestOf(actor, setting, context, undefined), withModel);

    const bindings = resources ? plan.bindingsFor(resources) : plan.bindings;
    let fetched = withModel;
    let hasGrants = false;
    const take = (answer: Fetched): Grants => {
      [fetched, hasGrants] = [fetched && hasGrants ? together(fetched, answer) : answer, true];
      return answer.grants;
    };
    const answers = each(bindings, ({ resolver, resources: served }): Eventually<Grants> => {
      if (typeof resolver === "function") return after(resolver(actor, { tenant, context, resources: served }), this.#read);
      if (withModel && resolver === this.#options.model) return take(withModel);
      return this.#fetcherOf(resolver).fetch(actor, tenant).then(take);
    });
    return after(answers, (held) => {
      const grants = (plan.isUniform && !resources && held[0]) || byResource(bindings, held);
      if (plan.externalScopes.isEmpty) return new Handle(plan, plan.slots, grants, requestOf(actor, setting, context, fetched?.attributes), fetched);
      return after(plan.externalScopes.resolve(actor, held, setting), (resolved) =>
        new Handle(plan, resolved.slots, grants, requestOf(actor, setting, resolved.context, fetched?.attributes), fetched),
      );
    });
  }

  readonly #read = (items: readonly unknown[]): Grants => this.#reader.read(items);

  #resolvers(): unknown[] {
    const { domains = {}, resources = {} } = this.#options;
    return [this.#options, ...Object.values(domains), ...Object.values(resources)].map((options) => options?.resolver);
  }

  #planFor(model: Model): Plan {
    let plan = this.#plans.get(model);
    if (plan) return plan;
    plan = new Plan(model, this.#options);
    plan.checkNames();
    this.#plans.set(model, plan);
    return plan;
  }

  #fetcherOf(server: Server): Fetcher {
    let fetcher = this.#fetchers.get(server);
    if (!fetcher) this.#fetchers.set(server, (fetcher = new Fetcher(server, this.#reader, server === this.#options.model, this.#options.cache)));
    return fetcher;
  }
}

function byResource(bindings: readonly Binding[], held: readonly Grants[]): Map<string, Grants> {
  return new Map(bindings.flatMap(({ resources }, i) => resources.map((name) => [name, held[i] as Grants] as const)));
}
