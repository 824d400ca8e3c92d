import type { Access } from "@/components/ui/access-mark";

export interface Cell {
  access: Access;
  /** What conditional access turns on: scopes, records, and the denies that cut into them. */
  limits: string[];
  fieldGroups: string[];
}

export interface MatrixRow {
  resource: string;
  actions: string[];
  /** For each actor, and then each action, a position in `Matrix.cells`. */
  cells: number[][];
  /** The positions of the actions for which two actors differ in access, scopes, shared records or field groups. */
  differing: number[];
}

/** What one actor, or two, can do with every action. Thousands of cells look alike, so each look is listed once. */
export interface Matrix {
  /** The actions that most resources have, which get a column each. */
  columns: string[];
  rows: MatrixRow[];
  cells: Cell[];
}

export interface MatrixActor {
  id: string;
  name: string;
}

export type Show = "all" | "access" | "differences";

/** A row with the positions of the actions that are wanted. */
export interface FoundRow extends MatrixRow {
  found: number[];
}

export const cellAt = ({ cells }: Matrix, row: MatrixRow, side: number, position: number): Cell => cells[row.cells[side]?.[position] ?? 0] as Cell;

/** Each word of `filter` must be in the resource's name or the action's. */
export function findRows(matrix: Matrix, filter: string, show: Show): FoundRow[] {
  const words = filter.toLowerCase().split(/[\s:]+/).filter(Boolean);
  return matrix.rows.flatMap((row) => {
    const left = words.filter((word) => !row.resource.toLowerCase().includes(word));
    const isShown = (position: number): boolean =>
      show === "all" || (show === "differences" ? row.differing.includes(position) : row.cells.some((_, side) => cellAt(matrix, row, side, position).access !== "none"));
    const found = row.actions.flatMap((action, position) => (left.every((word) => action.toLowerCase().includes(word)) && isShown(position) ? [position] : []));
    return found.length === 0 ? [] : [{ ...row, found }];
  });
}

export function tally({ rows, cells }: Matrix): Record<Access, number> {
  const counts = { allowed: 0, conditional: 0, denied: 0, none: 0 };
  for (const row of rows) for (const position of row.cells[0] ?? []) counts[(cells[position] as Cell).access]++;
  return counts;
}
