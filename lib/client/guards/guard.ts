import type { Verdict } from "../../engine/check";
import type { Filter } from "../../engine/filter";
import type { Eventually } from "../embedded/eventually";
import type { Opener } from "../embedded/opener";
import type { ActionName, Actor, Details, RecordOf, Redacted, ResourceName, Schema, Setting, Untyped } from "../schema";
import { calculation, define } from "./code-interface";
import { approachTo } from "./gate";
import type { CodeInterface } from "./signatures";

/** An action of the guard's own resource, or of another. */
export type Override<S extends Schema<S>, R extends ResourceName<S>> =
  | ActionName<S, R>
  | { [Other in ResourceName<S>]: { resource: Other; action: ActionName<S, Other> } }[ResourceName<S>];

export interface GuardOptions<A = Actor, Overrides = Record<string, Override<Untyped, string>>> {
  /** Your own names for actions, and what each is checked as. */
  actions?: Overrides | undefined;
  /** If it gives true, the actor may do and see everything, whatever its denies. */
  bypass?: ((actor: A, setting: Setting & { action: string }) => Eventually<boolean>) | undefined;
}

/** What an actor gets for passing a guard. */
export interface Permit<S extends Schema<S> = Untyped, R extends ResourceName<S> = ResourceName<S>> {
  /** The records that the action is allowed on. A read must apply it. */
  filter: Filter;
  /** What the actor may see of these records, with the relations that decide it loaded. */
  redact<Row extends RecordOf<S, R>, Can extends ActionName<S, R> = never>(records: readonly Row[], options?: { can?: readonly Can[] }): Promise<Redacted<Row, Can>[]>;
}

export interface GuardRequest<S extends Schema<S>, R extends ResourceName<S>, A> extends Setting, Details<S, R> {
  actor: A | null;
  /** As it is stored. What is to be created goes in `changes`. */
  record?: RecordOf<S, R> | undefined;
}

type TypeOf<S extends Schema<S>, R extends keyof S, Name> = Name extends keyof S[R]["actions"] ? S[R]["actions"][Name] : never;

/** Each action's type, by the name that the guard knows it by. */
export type GuardedActions<S extends Schema<S>, R extends ResourceName<S>, Overrides> = Omit<S[R]["actions"], keyof Overrides> & {
  [Name in keyof Overrides]: Overrides[Name] extends { resource: infer Other extends keyof S; action: infer Action } ? TypeOf<S, Other, Action> : TypeOf<S, R, Overrides[Name]>;
};

export interface Guard<S extends Schema<S> = Untyped, R extends ResourceName<S> = ResourceName<S>, A = Actor, Actions = S[R]["actions"]> extends CodeInterface<S, R, A, Actions> {
  /** A read gets a filter. Any other action, and a read of one record, is checked, and a deny is thrown as a `ForbiddenError`. */
  authorize(action: keyof Actions & string, request: GuardRequest<S, R, A>): Promise<Permit<S, R>>;
  /** The same check, with a deny as its answer. */
  check(action: keyof Actions & string, request: GuardRequest<S, R, A>): Promise<Verdict>;
}

export function createGuard(opener: Opener, resource: string, options: GuardOptions): Guard {
  const approach = approachTo(opener, resource, options);
  return {
    authorize: async (action, { actor, tenant, context, ...attempt }) => (await approach(action, actor, { tenant, context })).pass(attempt),
    check: async (action, { actor, tenant, context, ...attempt }) => (await approach(action, actor, { tenant, context })).check(attempt),
    define: define.bind(null, approach) as Guard["define"],
    calculation: calculation.bind(null, approach) as Guard["calculation"],
  };
}
