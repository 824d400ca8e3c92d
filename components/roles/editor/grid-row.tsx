import clsx from "clsx";
import { memo, useState, type ReactNode, type Ref } from "react";
import { links } from "@/components/shell/links";
import { AccessIcon, accessLook } from "@/components/ui/access-mark";
import { ChipCell } from "@/components/ui/chip-cell";
import { NameLink } from "@/components/ui/link";
import { cellState, type CellState, type HeldGrants } from "./cell-state";
import type { Cell } from "./grant-text";
import type { GridRow } from "./grid-layout";

interface RowProps {
  row: GridRow;
  position: number;
  columns: readonly string[];
  held: HeldGrants;
  /** The action whose choices are open. */
  open: string | undefined;
  onOpen: (cell: Cell, button: HTMLElement) => void;
  ref: Ref<HTMLTableRowElement>;
}

const chips = { always: 6, most: 18 };

export const ResourceRow = memo(function ResourceRow({ row: { name, resource, found }, position, columns, held, open, onOpen, ref }: RowProps): ReactNode {
  const [expanded, setExpanded] = useState(false);
  const others = (found ?? [...(resource?.actions.keys() ?? [])]).filter((action) => !columns.includes(action));
  const granted = new Set([...held.own.on([name]), ...held.inherited.on([name])].map(({ permission }) => permission.action));
  const shown = expanded ? others : others.filter((action, i) => found || i < chips.always || granted.has(action) || action === open).slice(0, chips.most);

  function button(action: string, chip = false): ReactNode {
    const cell = { resource: name, action };
    return <CellButton key={action} cell={cell} state={cellState(held, cell)} chip={chip} open={action === open} onOpen={onOpen} />;
  }

  return (
    <tr ref={ref} data-index={position} aria-rowindex={position + 2} className="align-top *:border-b last:*:border-b-0">
      <th scope="row" className="sticky left-0 z-1 bg-surface py-2.5 pr-1 pl-3 text-left font-normal">
        {resource ? <NameLink href={links.resource(name)} tabIndex={-1}>{name}</NameLink> : <span className="text-muted">Every resource</span>}
      </th>
      {["*", ...columns].map((action) => <td key={action} className="px-0.5 py-1.5">{(action === "*" || (resource?.actions.has(action) ?? true)) && button(action)}</td>)}
      <ChipCell hidden={others.length - shown.length} onExpand={() => setExpanded(true)}>{shown.map((action) => button(action, true))}</ChipCell>
    </tr>
  );
});

export const cellName = ({ resource, action }: Cell): string => `${resource === "*" ? "every resource" : resource} · ${action === "*" ? "all actions" : action}`;

function CellButton({ cell, state, chip, open, onOpen }: { cell: Cell; state: CellState; chip: boolean; open: boolean; onOpen: RowProps["onOpen"] }): ReactNode {
  const { access, limits, own, others } = state;
  const { word, text, fill } = accessLook(access);
  const elsewhere = own.length === 0 && others.length > 0;
  const label = `${cellName(cell)}: ${word}${limits.length > 0 ? ` (${limits.join(", ")})` : ""}${elsewhere ? ", by another grant" : ""}`;
  const blank = access === "none" && own.length === 0;
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      aria-haspopup="dialog"
      aria-expanded={open}
      onClick={(event) => onOpen(cell, event.currentTarget)}
      className={clsx(
        "flex h-7 max-w-full scroll-mt-10 items-center gap-1 rounded-md border px-1.5 text-xs font-medium hover:border-line-strong aria-expanded:border-accent",
        text,
        own.length > 0 && fill,
        elsewhere ? "border-dashed border-line-strong" : !(chip && blank) && "border-transparent",
        !chip && "w-full",
      )}
    >
      {!(chip && blank) && <AccessIcon access={access} />}
      <span className={chip || limits.length === 0 ? "truncate" : "line-clamp-2 text-left text-[11px] leading-3 wrap-anywhere"}>
        {chip ? cell.action : limits.join(", ").replaceAll("_", " ") || (!blank && word)}
        {chip && limits.length > 0 && <span className="font-normal"> · {limits.join(", ")}</span>}
      </span>
    </button>
  );
}
