import { cellsOf, delimiters } from "./csv";
import { tables, type TableKind } from "./tables";

export interface Header {
  kind: TableKind;
  delimiter: string;
  /** From 1. */
  line: number;
  titles: string[];
  /** The index of each known column that is present. */
  columns: Map<string, number>;
}

export const spelling = (title: string): string => title.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

function columnsOf(kind: TableKind, titles: string[]): Map<string, number> {
  const spelt = titles.map(spelling);
  const found = Object.entries(tables[kind].columns).map(([name, others]) => [name, [spelling(name), ...others].map((each) => spelt.indexOf(each)).find((index) => index >= 0)] as const);
  return new Map(found.filter((pair): pair is [string, number] => pair[1] !== undefined));
}

/** Actors come last, since their one column is in the other tables too. */
const detectionOrder: readonly TableKind[] = ["shares", "assignments", "permissions", "actors"];

/** Finds the header among the first lines, and from it the delimiter and the kind of table. Of several, it is the one that names most columns. */
export function findHeader(lines: readonly string[], kind: TableKind | undefined): Header | null {
  let best: Header | null = null;
  for (const [index, text] of lines.entries()) {
    for (const delimiter of delimiters) {
      const titles = cellsOf(text, delimiter);
      const fits = (kind ? [kind] : detectionOrder)
        .map((each) => ({ kind: each, delimiter, line: index + 1, titles, columns: columnsOf(each, titles) }))
        .find((header) => tables[header.kind].needs.every((choices) => choices.some((name) => header.columns.has(name))));
      // Only a one-word title, such as "Users", can give way to a later line: a row of data must never be taken for the header.
      if (fits && (best === null || ((best.line === fits.line || best.titles.filter(Boolean).length === 1) && fits.columns.size > best.columns.size))) best = fits;
    }
  }
  return best;
}
