import { commonActions } from "@/components/roles/editor/grid-layout";
import type { Work } from "@/lib/base/work";
import type { Action } from "@/lib/engine/action";
import { decisionOf } from "@/lib/engine/decision";
import type { Model } from "@/lib/engine/model";
import type { Subject } from "@/lib/engine/subject";
import { cellOf } from "./cell";
import type { Cell, Matrix, MatrixRow } from "./matrix-data";

/** Cells that count their records rather than name them can read alike and still differ. */
function reachOtherRecords(subjects: readonly Subject[], action: Action): boolean {
  const ids = subjects.map((subject) => {
    const { allows, denies } = decisionOf(subject, action);
    return JSON.stringify([allows, denies].map((terms) => [...new Set(terms.flatMap(({ ids }) => [...(ids ?? [])].map(String)))].sort()));
  });
  return ids[0] !== ids[1];
}

export function* buildMatrix(model: Model, subjects: readonly Subject[]): Work<Matrix> {
  const cells: Cell[] = [];
  const positions = new Map<string, number>();
  function positionOf(cell: Cell): number {
    const key = JSON.stringify(cell);
    if (!positions.has(key)) positions.set(key, cells.push(cell) - 1);
    return positions.get(key) as number;
  }

  const rows: MatrixRow[] = [];
  for (const resource of [...model.resources.values()].sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const row: MatrixRow = { resource: resource.name, actions: [...resource.actions.keys()], cells: subjects.map(() => []), differing: [] };
    for (const [position, name] of row.actions.entries()) {
      const action = resource.action(name) as Action;
      const [first = 0, second] = subjects.map((subject, side) => ((row.cells[side] as number[])[position] = positionOf(cellOf(subject, action))));
      if (second !== undefined && (first !== second || (cells[first]?.access === "conditional" && reachOtherRecords(subjects, action)))) row.differing.push(position);
      yield;
    }
    rows.push(row);
  }
  return { columns: commonActions(model), rows, cells };
}
