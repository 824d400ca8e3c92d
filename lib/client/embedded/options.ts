import type { Fields, JsonObject } from "../../base/json";
import type { ModelDefinition } from "../../engine/definitions";
import type { Refusal } from "../../engine/subject";
import type { Actor, RecordOf, ResourceName, Schema, Setting, Untyped } from "../schema";
import type { ScopeCondition } from "./condition";
import type { Eventually } from "./eventually";

/** A permission string, with what an explanation should say about it. */
export interface PermissionInput {
  string: string;
  description?: string | null | undefined;
  source?: string | null | undefined;
  metadata?: JsonObject | null | undefined;
}

export type Permission = string | PermissionInput;

/** `resources` are those that the answer will be used for. Grants on others do no harm. */
export type PermissionResolver<A = Actor, Item = never> = (actor: A, setting: Setting & { resources: readonly string[] }) => Eventually<readonly (Permission | Item)[]>;

/** Says what an external scope means: a scope's text, a `condition` with values, true or false. Undefined leaves it unknown. */
export type ScopeResolver<A = Actor> = (scope: string, setting: Setting & { actor: A; resource: string }) => Eventually<string | boolean | ScopeCondition | undefined>;

/** Fetches a record's relation: a record, a list, or null if there is none. */
export type Loader<Row> = (record: Row) => Eventually<object | null>;

/** Everything that is needed to decide for one actor, at one revision. */
export interface Holdings {
  revision: number;
  /** The next expiry. */
  validUntil: string | null;
  refusal: Refusal | null;
  /** The stored attributes that some scope reads. */
  attributes: Fields;
  permissions: PermissionInput[];
  /** If the request left the tenant out: each tenant's denies, which block for that reason. */
  tenantDenies: { tenant: string; permissions: PermissionInput[] }[];
  modelTag: string;
  /** Sent if the request's `modelTag` is another. */
  model?: ModelDefinition;
}

/** What the evaluator needs of a client. */
export interface Server {
  /** The newest revision that any answer has named. */
  readonly revision: number;
  holdings(request: { actor: Actor | null; tenant?: string | null | undefined; modelTag?: string | undefined }): Promise<Holdings>;
}

export interface Resolvers<A, Item> {
  /** A client, for the grants that Grantbook stores, or your own function. */
  resolver?: Server | PermissionResolver<A, Item> | undefined;
  scopeResolver?: ScopeResolver<A> | undefined;
}

export interface ResourceOptions<Row, A, Item> extends Resolvers<A, Item> {
  /** By relation. */
  loaders?: { [Relation in object extends Required<Row> ? string : keyof Row]?: Loader<object extends Required<Row> ? Fields : Row> } | undefined;
}

export interface CacheOptions {
  /** In milliseconds: the longest that a change made elsewhere can go unnoticed. */
  maxAge: number;
  /** About how many grants to keep. The default is 100,000. */
  size?: number | undefined;
}

/** A resource's resolvers win over its domain's, and a domain's over those at the top. */
export interface EvaluatorOptions<S extends Schema<S> = Untyped, A = Actor, Item = never> extends Resolvers<A, Item> {
  /** Domains and resources as in a policy file, or a client to fetch them with. */
  model: ModelDefinition | Server;
  domains?: Record<string, Resolvers<A, Item>> | undefined;
  resources?: { [R in ResourceName<S>]?: ResourceOptions<RecordOf<S, R>, A, Item> } | undefined;
  /** Turns your own objects, as your resolvers return them, into permissions. */
  adapter?: ((item: Item) => Permission) | undefined;
  /** Keeps Grantbook's answers. Without it, every `forActor` asks. */
  cache?: CacheOptions | undefined;
}

export type AnyOptions = EvaluatorOptions<Untyped, Actor, unknown>;

export interface ActorSetting<S = Untyped> extends Setting {
  /** Calls only the resolvers of these resources. The handle then answers for no others. */
  resources?: readonly ResourceName<S>[] | undefined;
  /** What scopes take for the present. */
  now?: Date | undefined;
}
