import { useVirtualizer } from "@tanstack/react-virtual";
import clsx from "clsx";
import { useRef, type ReactNode } from "react";
import { moveBetweenCells } from "@/components/roles/editor/grid-keys";
import { Th } from "@/components/table/table-parts";
import type { FoundRow, Matrix, MatrixActor } from "./matrix-data";
import { MatrixLine, type Place } from "./matrix-line";

interface MatrixGridProps {
  matrix: Matrix;
  rows: readonly FoundRow[];
  actors: readonly MatrixActor[];
  onOpen: (place: Place) => void;
}

const headClass = "sticky top-0 z-2 truncate border-b";

/** Resources by actions, with a line for each actor. Only the lines in view are drawn. */
export function MatrixGrid({ matrix, rows, actors, onOpen }: MatrixGridProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const count = rows.length * actors.length;
  const virtualizer = useVirtualizer({ count, getScrollElement: () => frame.current, estimateSize: () => 41, initialRect: { width: 0, height: 700 }, overscan: 8, useFlushSync: false });
  const items = virtualizer.getVirtualItems();
  const above = items[0]?.start ?? 0;
  const below = virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0);
  const longNames = matrix.rows.some(({ resource }) => resource.length > 16);
  const hasScopes = matrix.cells.some(({ limits }) => limits.length > 0);
  const hasOthers = matrix.rows.some(({ actions }) => actions.some((action) => !matrix.columns.includes(action)));

  return (
    <div ref={frame} className="relative max-h-[max(24rem,calc(100dvh-17.5rem))] overflow-auto rounded-lg border [overflow-anchor:none]">
      <table aria-label="Capabilities by resource and action" aria-rowcount={count + 1} onKeyDown={moveBetweenCells} className="w-full min-w-256 table-fixed border-separate border-spacing-0">
        <thead>
          <tr aria-rowindex={1}>
            <Th className={clsx(headClass, "left-0 z-3 w-28", longNames && "sm:w-72")}>Resource</Th>
            {actors.length > 1 && <Th className={`${headClass} w-30 px-2!`}>Actor</Th>}
            {matrix.columns.map((action) => <Th key={action} title={action} className={clsx(headClass, hasOthers && (hasScopes ? "w-38" : "w-26"))}>{action}</Th>)}
            {hasOthers && <Th className={headClass}>Other actions</Th>}
          </tr>
        </thead>
        <tbody>
          {above > 0 && <tr aria-hidden style={{ height: above }} />}
          {items.map(({ index }) => {
            const row = rows[Math.floor(index / actors.length)] as FoundRow;
            const side = index % actors.length;
            return <MatrixLine key={`${side} ${row.resource}`} ref={virtualizer.measureElement} index={index} matrix={matrix} row={row} side={side} actors={actors} hasOthers={hasOthers} onOpen={onOpen} />;
          })}
          {below > 0 && <tr aria-hidden style={{ height: below }} />}
        </tbody>
      </table>
    </div>
  );
}
