import { attempt, type SourceError } from "@/lib/base/problem";
import { analyze } from "@/lib/dequel/analyze";
import { parseQuery } from "@/lib/dequel/parse";
import { printQuery } from "@/lib/dequel/print";
import type { Schema } from "@/lib/dequel/schema";
import type { Query } from "@/lib/dequel/syntax";

/** How a query was understood. */
export interface Reading {
  /** The query with its grouping spelt out. */
  text: string;
  hasWords: boolean;
}

function hasWords(query: Query): boolean {
  if (query.kind === "not") return hasWords(query.part);
  return query.kind === "word" || ("parts" in query && query.parts.some(hasWords));
}

/** Runs the server's own parser and analyzer, so a mistake shows without a request. */
export function read(source: string, schema: Schema): Reading | SourceError {
  return attempt(() => {
    const query = parseQuery(source, { bareWords: true });
    analyze(query, schema, Date.now());
    return { text: printQuery(query), hasWords: hasWords(query) };
  });
}
