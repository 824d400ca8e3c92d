import type { JsonObject } from "../../base/json";

export const endpoints = ["check", "check-many", "filter", "permissions", "authzen"] as const;
export type Endpoint = (typeof endpoints)[number];

/** What the entries of one request share. */
export interface Origin {
  /** The clock that it was decided by, in milliseconds. */
  at: number;
  revision: number;
  endpoint: Endpoint;
  /** As the change log would name it: `key:billing`, or an email. */
  caller: string;
  requestId: string;
}

/** The parts of an entry that can be searched. */
interface Labels {
  /** Null where the answer is neither, as for a list of permissions. */
  allowed: boolean | null;
  reason: string | null;
  actor: string | null;
  resource: string | null;
  action: string | null;
  recordId: string | null;
  tenant: string | null;
}

export interface NewEntry extends Labels {
  /** JSON: what the labels don't say about the request. */
  inputs: string | null;
  /** JSON: what they don't say about the answer. */
  outcome: string | null;
}

/** An entry of the decision log. */
export interface Decision extends Labels, Omit<Origin, "at"> {
  id: string;
  at: string;
  /** The request, with only the values that could bear on it. Its `sameAs` names the entries that hold any large values which it shared. */
  request: JsonObject;
  outcome: JsonObject;
}

/** A longer label is cut, so that it fits an index. */
export const labelLength = 255;
