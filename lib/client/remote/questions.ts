import type { Capability } from "../../engine/capabilities";
import type { Verdict } from "../../engine/check";
import type { ModelDefinition } from "../../engine/definitions";
import type { Explanation } from "../../engine/explain";
import type { Filter } from "../../engine/filter";
import type { Holdings, PermissionInput, Server } from "../embedded/options";
import type { ActionName, Actor, Details, FilterOptions, RecordOf, Redacted, ResourceName, Schema, Setting, Untyped } from "../schema";
import type { CallOptions } from "./transport";

export interface CheckRequest<S extends Schema<S> = Untyped, R extends ResourceName<S> = ResourceName<S>> extends Setting, Details<S, R> {
  actor: Actor | null;
  resource: R;
  action: ActionName<S, R>;
  /** With its relations nested. If it is left out, the record that Grantbook knows by `id` is used. */
  record?: RecordOf<S, R> | undefined;
}

type AnyCheck<S extends Schema<S>> = { [R in ResourceName<S>]: Omit<CheckRequest<S, R>, "actor"> & { actor?: Actor | null } }[ResourceName<S>];
type Listing<S extends Schema<S>, R extends ResourceName<S>> = Omit<CheckRequest<S, R>, "id" | "record" | "changes">;

/** A revision, or a time. */
type AsOf = { asOf?: number | string | Date | undefined };

export type Answer<Body> = Body & {
  revision: number;
  /** The given roles and groups that don't exist. */
  ignored?: string[];
};

/** Finds the decision in the console. Null if the log's settings left it out. */
type Traced = { traceId: string | null };

export interface WhoCan {
  actors: { id: string; name: string | null; type: string; access: "all" | "some"; via: string[] }[];
  total: number;
  nextCursor: string | null;
}

/** The resolver. A deny is an answer, and a failure is a rejection. */
export interface Questions<S extends Schema<S>> extends Server {
  check<R extends ResourceName<S>>(request: CheckRequest<S, R>, options?: CallOptions): Promise<Answer<Verdict & Traced>>;
  /** Up to 5,000 checks, at one revision. The actor and the setting are their defaults. */
  checkMany(request: Setting & { actor?: Actor | null; checks: readonly AnyCheck<S>[] }, options?: CallOptions): Promise<Answer<{ results: Verdict[] }>>;
  filter<R extends ResourceName<S>>(request: Listing<S, R> & FilterOptions, options?: CallOptions): Promise<Answer<Filter & Traced>>;
  redact<R extends ResourceName<S>, Row extends RecordOf<S, R>, Can extends ActionName<S, R> = never>(
    request: Omit<Listing<S, R>, "action"> & { action?: ActionName<S, R>; records: readonly Row[]; can?: readonly Can[] }, options?: CallOptions,
  ): Promise<Answer<{ results: Redacted<Row, Can>[] }>>;
  capabilities<R extends ResourceName<S>>(request: Omit<Listing<S, R>, "resource" | "action"> & { resource?: R }, options?: CallOptions): Promise<Answer<{ capabilities: Capability[] }>>;
  /** Needs an `audit` key. */
  explain<R extends ResourceName<S>>(request: CheckRequest<S, R> & AsOf, options?: CallOptions): Promise<Answer<Explanation>>;
  /** Needs an `audit` key. */
  whoCan<R extends ResourceName<S>>(request: Omit<CheckRequest<S, R>, "actor"> & AsOf & { limit?: number; cursor?: string | null }, options?: CallOptions): Promise<Answer<WhoCan>>;
  permissions(
    request: { actor: string; tenant?: string | null | undefined; resource?: ResourceName<S> }, options?: CallOptions,
  ): Promise<Answer<{ validUntil: string | null; permissions: Required<PermissionInput>[] }>>;
  model(options?: CallOptions): Promise<Answer<ModelDefinition>>;
  /** What an evaluator asks for. */
  holdings(request: Parameters<Server["holdings"]>[0], options?: CallOptions): Promise<Holdings>;
}
