import type { Access } from "./embedded/access";
import { isPending } from "./embedded/eventually";
import { Opener } from "./embedded/opener";
import type { ActorSetting, AnyOptions, EvaluatorOptions } from "./embedded/options";
import { GrantbookError } from "./errors";
import { createGuard, type Guard, type GuardedActions, type GuardOptions, type Override } from "./guards/guard";
import type { Actor, ResourceName, Schema, Untyped } from "./schema";

export interface Evaluator<S extends Schema<S> = Untyped, A = Actor> {
  /** Calls the resolvers, and rejects if one fails. */
  forActor(actor: A | null, setting?: ActorSetting<S>): Promise<Access<S>>;
  /** For a model written in code, with resolvers that answer at once. */
  forActorSync(actor: A | null, setting?: ActorSetting<S>): Access<S>;
  /** Stands in front of a resource's actions. Make it once, and use it for every request. */
  guard<R extends ResourceName<S>, const Overrides extends Record<string, Override<S, R>> = Record<never, never>>(
    resource: R, options?: GuardOptions<A, Overrides>,
  ): Guard<S, R, A, GuardedActions<S, R, Overrides>>;
}

const noSetting: ActorSetting = {};

/** Decides in your own process, with the engine that the server uses. `A` is your type of actor, and `Item` what your `adapter` takes. */
export function createEvaluator<S extends Schema<S> = Untyped, A extends Actor = Actor, Item = never>(options: EvaluatorOptions<NoInfer<S>, A, Item>): Evaluator<S, A> {
  const opener = new Opener(options as AnyOptions);
  const evaluator: Omit<Evaluator, "guard"> & { guard(resource: string, options?: GuardOptions): Guard } = {
    guard: (resource, guardOptions = {}) => createGuard(opener, resource, guardOptions),
    forActor: async (actor, setting = noSetting) => opener.open(actor, setting),
    forActorSync(actor, setting = noSetting) {
      const handle = opener.open(actor, setting);
      if (!isPending(handle)) return handle;
      void Promise.allSettled([handle]);
      throw new GrantbookError("invalid_options", "`forActorSync` can't wait for Grantbook or for a resolver's promise. Use `forActor`.");
    },
  };
  return evaluator as unknown as Evaluator<S, A>;
}
