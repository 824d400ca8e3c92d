import { useVirtualizer } from "@tanstack/react-virtual";
import { useCallback, useRef, type ReactNode } from "react";
import { Th } from "@/components/table/table-parts";
import type { HeldGrants } from "./cell-state";
import type { Cell } from "./grant-text";
import { moveBetweenCells } from "./grid-keys";
import type { GridRow } from "./grid-layout";
import { ResourceRow } from "./grid-row";

interface GrantGridProps {
  rows: readonly GridRow[];
  columns: readonly string[];
  held: HeldGrants;
  open: Cell | undefined;
  onOpen: (cell: Cell, button: HTMLElement) => void;
}

const headClass = "sticky top-0 z-2 truncate border-b";

/** Resources by actions. Only the rows in view are drawn. */
export function GrantGrid({ rows, columns, held, open, onOpen }: GrantGridProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => frame.current,
    getItemKey: useCallback((i: number) => rows[i]?.name ?? i, [rows]),
    estimateSize: () => 41,
    initialRect: { width: 0, height: 600 },
    overscan: 6,
    useFlushSync: false,
  });
  const items = virtualizer.getVirtualItems();
  const above = items[0]?.start ?? 0;
  const below = virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0);
  const longNames = rows.some(({ name }) => name.length > 24);

  return (
    <div ref={frame} className="@container relative max-h-[max(24rem,calc(100dvh-23rem))] overflow-auto rounded-lg border [overflow-anchor:none]">
      <table aria-label="Grants by resource and action" aria-rowcount={rows.length + 1} onKeyDown={moveBetweenCells} className="w-full min-w-176 table-fixed border-separate border-spacing-0">
        <thead>
          <tr aria-rowindex={1}>
            <Th className={`${headClass} left-0 z-3 w-30 ${longNames ? "sm:w-44" : ""}`}>Resource</Th>
            <Th className={`${headClass} w-22 px-2! @4xl:w-32`}>All actions</Th>
            {columns.map((action) => <Th key={action} title={action} className={`${headClass} w-22 px-2! @4xl:w-32`}>{action}</Th>)}
            <Th className={`${headClass} px-2!`}>Other actions</Th>
          </tr>
        </thead>
        <tbody>
          {above > 0 && <tr aria-hidden style={{ height: above }} />}
          {items.map(({ index }) => {
            const row = rows[index] as GridRow;
            return <ResourceRow key={row.name} ref={virtualizer.measureElement} row={row} position={index} columns={columns} held={held} open={open?.resource === row.name ? open.action : undefined} onOpen={onOpen} />;
          })}
          {below > 0 && <tr aria-hidden style={{ height: below }} />}
        </tbody>
      </table>
    </div>
  );
}
