import type { JsonObject } from "./json";

/** A stretch of a source text, in UTF-16 offsets from 0; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** One thing that is wrong with a request, in the terms of a JSON:API error object. */
export interface Fault {
  code: string;
  detail: string;
  source?: { pointer?: string; parameter?: string; header?: string };
  meta?: JsonObject;
}

// One process holds two copies of these modules, the server's and Next's, so `instanceof` goes by a shared brand.
const problemBrand = Symbol.for("grantbook.Problem");
const sourceErrorBrand = Symbol.for("grantbook.SourceError");
const hasBrand = (value: unknown, brand: symbol): boolean => typeof value === "object" && value !== null && brand in value;

/** A failure that the caller caused or can act on. Any other exception is a bug, and is shown only as a logged id. */
export class Problem extends Error {
  override readonly name = "Problem";
  readonly [problemBrand] = true;
  readonly status: number;
  readonly faults: readonly Fault[];

  constructor(status: number, faults: Fault | readonly Fault[]) {
    const list = [faults].flat();
    super(list[0]?.detail);
    this.status = status;
    this.faults = list;
  }

  static override [Symbol.hasInstance](value: unknown): value is Problem {
    return hasBrand(value, problemBrand);
  }
}

/** A mistake at a known place in a permission string, a scope or a query. */
export class SourceError extends Error {
  override readonly name = "SourceError";
  readonly [sourceErrorBrand] = true;
  readonly span: Span;
  readonly hint: string | null;

  constructor(message: string, span: Span, hint: string | null = null) {
    super(message);
    this.span = { start: span.start, end: span.end };
    this.hint = hint;
  }

  static override [Symbol.hasInstance](value: unknown): value is SourceError {
    return hasBrand(value, sourceErrorBrand);
  }
}

/** Runs a parser, and returns its complaint instead of throwing it. */
export function attempt<T>(parse: () => T): T | SourceError {
  try {
    return parse();
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
}

/** The line and column of an offset, both from 1. */
export function positionOf(source: string, offset: number): { line: number; column: number } {
  const lines = source.slice(0, offset).split("\n");
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** An RFC 6901 JSON pointer. */
export function pointerTo(path: readonly PropertyKey[]): string {
  return path.map((step) => `/${String(step).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
}
