import { attempt, SourceError } from "../../base/problem";

/** The marked text and the complaint, for a query that must be refused. */
export function mistakeIn(source: string, read: (source: string) => unknown) {
  const error = attempt(() => read(source));
  if (!(error instanceof SourceError)) throw new Error(`${source} was accepted`);
  return { marked: source.slice(error.span.start, error.span.end), said: [error.message, error.hint].filter(Boolean).join(" ") };
}
