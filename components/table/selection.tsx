"use client";

import { X } from "lucide-react";
import { createContext, use, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { formatCount } from "@/components/ui/format";

export interface Selection<Row> {
  /** The selected rows, from every page and search on which some were ticked. */
  rows: Row[];
  clear: () => void;
}

const SelectionContext = createContext<Selection<unknown>>({ rows: [], clear: () => undefined });

export const useSelection = <Row,>(): Selection<Row> => use(SelectionContext) as Selection<Row>;

export function SelectionBar({ selection, children }: { selection: Selection<unknown>; children: ReactNode }): ReactNode {
  if (selection.rows.length === 0) return null;
  return (
    <div role="group" aria-label="Selected rows" className="floating sticky bottom-4 z-30! mx-auto flex max-w-full flex-wrap items-center gap-2 py-2 pr-2 pl-3.5">
      <span role="status" className="mr-1 font-medium tabular-nums">{formatCount(selection.rows.length)} selected</span>
      <SelectionContext value={selection}>{children}</SelectionContext>
      <Button variant="ghost" size="icon-sm" aria-label="Clear the selection" onClick={selection.clear}><X /></Button>
    </div>
  );
}
