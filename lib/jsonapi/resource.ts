import type { ZodType } from "zod";
import type { JsonObject } from "../base/json";
import type { Action } from "./action";

// Callbacks are declared as methods, so that one list can hold resources whose rows differ.

export type Awaitable<T> = T | Promise<T>;

export interface Identifier {
  type: string;
  id: string;
}

/** When a client may set a field: always (the default), only as it creates the resource, or never. */
export type Writable = "always" | "create" | "never";

export interface Attribute<Context, Row = unknown> {
  /** Checks what clients send, and describes the attribute in OpenAPI. On a create, it is given `undefined` for one that was left out. */
  schema: ZodType;
  description?: string;
  /** The row's member, if it has another name. */
  from?: string;
  writable?: Writable;
  /** Makes it computed, and so read-only. */
  get?(row: Row, context: Context): unknown;
  /** Lets the deep member-name styles into its value. Leave it off wherever users choose the keys. */
  styled?: boolean;
}

interface RelationshipBase {
  description?: string;
  /** Included with primary data, unless the request has an `include` of its own. */
  included?: boolean;
}

export interface ToOne extends RelationshipBase {
  /** For each type that it can point at, the row's member that holds the id. More than one makes it polymorphic. */
  one: Record<string, string>;
  required?: boolean;
  writable?: Writable;
}

/** The ids in a to-many relationship, in any order. A `Set` will do. */
export interface Members extends Iterable<string> {
  readonly size: number;
  has(id: string): boolean;
  /** Any object that is the same only while the members are. It saves reading them all again for an ETag. */
  readonly version?: object;
}

export interface ToMany<Context, Row = unknown> extends RelationshipBase {
  /** The members' type. */
  many: string;
  /** One for each row. It is called once for all the rows of a document, so a fixed number of queries can serve it. */
  members(rows: readonly Row[], context: Context): Awaitable<readonly Members[]>;
  /** The plain filter of the members' type that selects one row's members, which serves the `related` URL. */
  inverse: string;
  /** Without it, any change is a 403. It is told only of real changes, and the added ones exist. */
  change?(row: Row, change: { added: string[]; removed: string[]; pointer: string }, context: Context): Awaitable<void>;
}

export type Relationship<Context, Row = unknown> = ToOne | ToMany<Context, Row>;

/** An id made of several of the row's members. With `rest`, the last part may hold the delimiter. */
export interface CompositeId {
  parts: readonly string[];
  delimiter: string;
  rest?: boolean;
}

export interface SortKey {
  field: string;
  descending: boolean;
}

export type PageRequest =
  | { kind: "cursor"; size: number; after: string | null; before: string | null }
  | { kind: "number"; size: number; number: number };

export interface ListQuery {
  /** The text of `filter=`, in whatever language the application speaks. */
  search: { text: string; parameter: string } | null;
  /** Each `filter[name]=value`. A related URL adds one, with no parameter. */
  filters: { name: string; value: string; parameter?: string }[];
  sort: SortKey[];
  page: PageRequest;
}

/** `prev` and `next` are cursors, or null at the ends. A numbered page needs `total`, or else a `next` that says whether there is more. */
export interface Page<Row = unknown> {
  rows: readonly Row[];
  prev?: string | null;
  next?: string | null;
  total?: number;
}

/** A create or an update, checked, and flattened to the row's own members. */
export interface Input {
  values: Record<string, unknown>;
  /** Where the request set a row's member, or else the nearest thing that it holds. */
  pointer(member?: string): string;
}

export interface RouteOptions<Context> {
  kind: "index" | "get" | "post" | "patch" | "delete";
  /** Below the resource's path. By default `/` or `/:id`. */
  path?: string;
  description?: string;
  /** For `post`: an id that is in use updates that resource. */
  upsert?: boolean;
  defaultFields?: readonly string[];
  /** Adds to the document's top-level meta. */
  meta?(context: Context): JsonObject;
}

export interface Written<T> {
  value: T;
  meta?: JsonObject;
  headers?: Record<string, string>;
}

/** Where writes happen. */
export interface Storage<Context> {
  /** Runs `body` as one transaction, which a throw undoes. `meta` is the request's top-level meta. */
  transact<T>(context: Context, meta: JsonObject, body: (context: Context) => Promise<T>): Promise<Written<T>>;
  /** An ETag that changes with every write. */
  etag?(context: Context): string;
}

/** One type: how it looks, what may be asked of it, and how it is read and written. Declare field names in camelCase. */
export interface Resource<Context, Row = unknown> {
  type: string;
  description: string;
  /** By default, `/` and the type. */
  path?: string;
  /** In place of the API's own. */
  namespace?: string;
  host?: string;

  /** Who chooses ids: the server (the default), the client, or the row's own parts. A row's id is its `id` member. */
  id?: { client: ZodType<string> } | CompositeId;
  attributes: Record<string, Attribute<Context, Row>>;
  relationships?: Record<string, Relationship<Context, Row>>;
  /** What is sent when the request names no fields. By default, everything. */
  defaultFields?: readonly string[];
  /** Fields that this row never shows. */
  hidden?(row: Row, context: Context): readonly string[];
  meta?(row: Row, context: Context): JsonObject | null;
  /** Replaces or adds to the generated links. */
  links?(row: Row, context: Context): JsonObject;

  sorts?: readonly string[];
  filters?: readonly string[];
  /** The include paths that are allowed, with the paths that lead to them. By default, all. */
  includes?: readonly string[];
  /** The first is used when the request doesn't choose. By default, cursors only. */
  paginators?: readonly PageRequest["kind"][];

  /** The rows that exist among `ids`, in any order. */
  find(ids: readonly string[], context: Context): Awaitable<readonly Row[]>;
  list(query: ListQuery, context: Context): Awaitable<Page<Row>>;
  /** Each returns the row as it now is. `values` has an `id` unless the server chooses it. */
  create?(input: Input, context: Context): Awaitable<Row>;
  update?(row: Row, input: Input, context: Context): Awaitable<Row>;
  remove?(row: Row, pointer: string | null, context: Context): Awaitable<void>;
  /** In place of the API's own. Such a type can't take part in Atomic Operations. */
  storage?: Storage<Context>;

  /** Beside the standard routes. One with no `path` sets the options of the standard route of its kind. */
  routes?: readonly RouteOptions<Context>[];
  actions?: readonly Action<Context>[];
}
