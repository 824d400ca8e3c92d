import type { Fields } from "../base/json";
import type { ActionType } from "../engine/definitions";

/** One resource, as `grantbook types` describes it. */
export interface ResourceTypes {
  /** Each action's type. */
  actions: object;
  record: object;
  arguments: object;
}

/** What `grantbook types` generates: resources by name. */
export type Schema<S> = { [Resource in keyof S]: ResourceTypes };

/** The schema in which any name compiles. */
export type Untyped = Record<string, { actions: Record<string, ActionType>; record: object; arguments: Fields }>;

export type ResourceName<S> = keyof S & string;
export type ActionName<S extends Schema<S>, R extends keyof S> = keyof S[R]["actions"] & string;
export type RecordOf<S extends Schema<S>, R extends keyof S> = S[R]["record"];
export type FieldName<S extends Schema<S>, R extends keyof S> = string extends keyof S ? string : keyof RecordOf<S, R> & string;

export interface GivenActor {
  id: string;
  /** What scopes read as `actor.x`. They overlay the attributes that Grantbook stores. */
  attributes?: Fields | undefined;
  /** Added to those that Grantbook stores. */
  roles?: readonly string[] | undefined;
  groups?: readonly string[] | undefined;
}

export type Actor = string | GivenActor;

/** The circumstances of a request. */
export interface Setting {
  /** Null is no tenant. If it is left out, every tenant's denies block. */
  tenant?: string | null | undefined;
  context?: Fields | undefined;
}

/** What a check can be told besides the record. */
export interface Details<S extends Schema<S>, R extends keyof S> {
  /** The record's key. For a generic action, null says that no record is involved. */
  id?: string | number | bigint | null | undefined;
  /** An update must also be allowed on the record with these applied. */
  changes?: RecordOf<S, R> | undefined;
  arguments?: S[R]["arguments"] | undefined;
}

/** A record as its reader may see it: a field may be gone, or masked. */
export type Seen<Row> = { [Field in keyof Row]?: Row[Field] | string };

export interface Redacted<Row, Can extends string = never> {
  allowed: boolean;
  /** Null where it isn't allowed. Related records are left out. */
  record: Seen<Row> | null;
  hidden: string[];
  masked: string[];
  can: Record<Can, boolean>;
}

export interface FilterOptions {
  /** A search, in Dequel, to AND in. It is refused if it would reveal what the actor may not read. */
  query?: string | undefined;
  /** What the SQL calls the table. */
  alias?: string | undefined;
  /** The number of the SQL's first parameter. */
  firstParameter?: number | undefined;
  /** A `column` is never null, so it can be selected as a `can` flag. */
  form?: "where" | "column" | undefined;
}
