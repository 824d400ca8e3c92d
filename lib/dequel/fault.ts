import { positionOf, type Fault, type SourceError } from "../base/problem";

/** A mistake in a query, as an API reports it. */
export function queryFault(code: string, error: SourceError, query: string, source: NonNullable<Fault["source"]>): Fault {
  const { line, column } = positionOf(query, error.span.start);
  const place = line > 1 ? `Line ${line}, column ${column}` : `Column ${column}`;
  const detail = [`${place}:`, error.message, error.hint].filter(Boolean).join(" ");
  return { code, detail, source, meta: { ...error.span, line, column, hint: error.hint } };
}
