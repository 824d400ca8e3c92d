/** A field or a dot path, and the exact value that it must have. A list means any of them. */
export type PlainFilter = readonly [path: string, value: string | readonly string[] | null];

/** Which rows to find. Every part that is given must hold. */
export interface Criteria {
  /** The user's Dequel. */
  query?: string | undefined;
  /** Lets text with no field search the table's `words`. */
  bareWords?: boolean | undefined;
  filters?: Iterable<PlainFilter> | undefined;
  /** The caller's own Dequel. A mistake in it is a bug, not a bad request. */
  within?: string | undefined;
  /** The clock for `@today` and its like. */
  now?: number | undefined;
}

export interface PageRequest {
  size: number;
  after?: string | undefined;
  before?: string | undefined;
  /** From 1. */
  number?: number | undefined;
}

export interface SearchRequest extends Criteria {
  /** Field names; a leading `-` descends. */
  sort?: readonly string[] | undefined;
  page: PageRequest;
  count?: boolean | undefined;
}

/** When `capped`, there are more than `count`. */
export interface Total {
  count: number;
  capped: boolean;
}

export interface SearchResult<Row> {
  rows: Row[];
  /** One for each row. */
  cursors: string[];
  /** The `before` of the previous page; null on the first. */
  previous: string | null;
  /** The `after` of the next page; null on the last. */
  next: string | null;
  total: Total | null;
}
