import type { JsonObject } from "../base/json";
import type { ErrorOptions } from "./errors";
import type { NameStyle } from "./names";
import type { Resource, Storage } from "./resource";

export interface Api<Context> {
  /** The start of every link: a scheme and a host, with no slash at the end. */
  host: string;
  /** The start of every path, such as `/api/v1`. */
  namespace: string;
  resources: readonly Resource<Context>[];
  storage: Storage<Context>;
  errors: ErrorOptions;
  /** By default, `camelize`. */
  names?: NameStyle;
  /** Leaves out every link but those that lead to other pages. */
  removeLinks?: boolean;
  /** The URL of a description of the API. */
  describedBy?: string;
  /** The top-level meta of every document with data. */
  meta?(context: Context): JsonObject;
}

export interface Request {
  method: string;
  /** Still percent-encoded, without the query. */
  path: string;
  query: string;
  /** By lower-case name. */
  header(name: string): string | undefined;
  /** The parsed body, or `undefined` if it is empty. */
  json(): Promise<unknown>;
}

export interface Response {
  status: number;
  headers: Record<string, string>;
  body: string | null;
}

/** What every step of answering a request needs. */
export interface Scope<Context> {
  api: Api<Context>;
  context: Context;
}

export const sizes = {
  defaultPage: 100,
  maxPage: 1_000,
  /** A to-many relationship that isn't included shows its linkage only up to this many members. */
  linkage: 50,
  /** An included to-many relationship shows a page of members: `maxPage` if there is one parent, and this many each if there are more. */
  includedEach: 100,
  included: 20_000,
} as const;

export function resourceOf<Context>(api: Api<Context>, type: string): Resource<Context> {
  const resource = api.resources.find((candidate) => candidate.type === type);
  if (resource === undefined) throw new Error(`A relationship names the type ${type}, which the API lacks.`);
  return resource;
}
