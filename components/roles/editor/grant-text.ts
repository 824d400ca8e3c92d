import { attempt, SourceError, type Span } from "@/lib/base/problem";
import { parsePermission, printPermission, type Permission } from "@/lib/engine/permission";

// The editor's one truth is its text, a grant a line. The grid reads that text and rewrites it, so the two can't drift apart.

interface Parsed {
  /** As it would be stored: the full form, or what was typed if that doesn't parse. */
  string: string;
  permission: Permission | null;
}

export interface Line extends Parsed, Span {
  /** From 1. */
  number: number;
  text: string;
}

export type LineReader = (text: string) => Line[];

/** Reads the lines that aren't blank. It remembers each, so a keystroke among thousands of grants parses one. */
export function createLineReader(): LineReader {
  const known = new Map<string, Parsed>();
  return (whole) => {
    const lines: Line[] = [];
    let start = 0;
    whole.split("\n").forEach((text, i) => {
      if (text.trim() !== "") {
        let parsed = known.get(text);
        if (!parsed) known.set(text, (parsed = parse(text)));
        lines.push({ string: parsed.string, permission: parsed.permission, number: i + 1, text, start, end: start + text.length });
      }
      start += text.length + 1;
    });
    return lines;
  };
}

function parse(text: string): Parsed {
  const permission = attempt(() => parsePermission(text));
  return permission instanceof SourceError ? { string: text.trim(), permission: null } : { string: printPermission(permission), permission };
}

/** In order of resource, so that a resource's allows and denies stay together. */
export function textOf(strings: Iterable<string>): string {
  const keyOf = (string: string): string => (string.startsWith("!") ? `${string.slice(1)}!` : string);
  return [...new Set(strings)].sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1)).join("\n");
}

/** One cell of the grid. Either part may be `*`. */
export interface Cell {
  resource: string;
  action: string;
}

/** Whether a grant is written for just this cell, rather than reaching it by a wildcard or naming one record. */
export const isOfCell = (permission: Permission | null, { resource, action }: Cell): boolean =>
  permission?.resource === resource && permission.action === action && permission.instanceId === null;

/** The text with the cell's grants replaced, and every other line left as it was typed. */
export function withCell(text: string, lines: readonly Line[], cell: Cell, grants: readonly Permission[]): string {
  const all = text === "" ? [] : text.split("\n");
  const old = new Set(lines.filter(({ permission }) => isOfCell(permission, cell)).map(({ number }) => number - 1));
  const [first] = old;
  const at = first ?? (lines.findLast(({ permission }) => permission?.resource === cell.resource) ?? lines.at(-1))?.number ?? 0;
  return [...all.slice(0, at), ...grants.map(printPermission), ...all.slice(at).filter((_, i) => !old.has(at + i))].join("\n");
}
