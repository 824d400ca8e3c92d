import type { Span } from "../base/problem";
import type { TextMatch } from "../expr/tree";

/** A query as it was written, before any schema gives its names a meaning. An empty query is an `and` of nothing. */
export type Query =
  | { kind: "and" | "or"; parts: readonly Query[] }
  | { kind: "not"; part: Query }
  | { kind: "block"; name: Word; query: Query }
  | { kind: "match"; path: readonly Word[]; test: Test }
  /** Text with no field, which only the console accepts. */
  | { kind: "word"; word: Word };

export type Test =
  /** Equal to any of the values. */
  | { kind: "one_of"; values: readonly Argument[] }
  | { kind: "text"; operator: TextMatch; values: readonly Argument[] }
  | { kind: "order"; operator: Ordering; value: Value }
  | { kind: "between"; low: Value; high: Value };

export type Ordering = "<" | "<=" | ">" | ">=";

export interface Word {
  text: string;
  span: Span;
}

/** `text` has no quotes, escapes or leading `@`. */
export interface Value extends Word {
  kind: "text" | "null" | "dynamic";
}

export interface Argument extends Value {
  flags: readonly Word[];
}

export const dynamicNames = ["today", "tomorrow", "yesterday", "this-year", "this-month", "this-month-start", "this-month-end", "now"] as const;
export type DynamicName = (typeof dynamicNames)[number];

export const textOperators: readonly TextMatch[] = ["contains", "starts_with", "ends_with"];
export const textSigns: Readonly<Record<TextMatch, string>> = { contains: "*", starts_with: "^", ends_with: "$" };

/** Joins parts, without a needless level: one part stands alone, and `a (b c)` is `a b c`. */
export function connect(kind: "and" | "or", parts: readonly Query[]): Query {
  const flat = parts.flatMap((part) => (part.kind === kind ? part.parts : [part]));
  return flat.length === 1 && flat[0] ? flat[0] : { kind, parts: flat };
}
