import type { ReactNode } from "react";
import { formatCount } from "./format";

/** A grid's cell of wrapping chips, with a button for the `hidden` ones. */
export function ChipCell({ hidden, onExpand, children }: { hidden: number; onExpand: () => void; children: ReactNode }): ReactNode {
  return (
    <td className="py-1.5 pr-2 pl-1">
      <div className="flex flex-wrap gap-1">
        {children}
        {hidden > 0 && <button type="button" onClick={onExpand} className="h-7 rounded-md px-2 text-xs text-muted hover:bg-hover">{formatCount(hidden)} more</button>}
      </div>
    </td>
  );
}
