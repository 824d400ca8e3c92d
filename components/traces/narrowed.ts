import { links, withQuery } from "@/components/shell/links";

/** The traces page, with more that must hold. */
export function narrowed(query: string, more: string): string {
  const hasConnective = /\b(or|and)\b|[|&]/i.test(query);
  return withQuery(links.traces, { q: `${hasConnective ? `(${query})` : query} ${more}`.trim() });
}
