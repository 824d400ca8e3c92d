import clsx from "clsx";
import { EyeOff } from "lucide-react";
import { memo, useState, type ReactNode, type Ref } from "react";
import { links } from "@/components/shell/links";
import { AccessIcon, accessLook } from "@/components/ui/access-mark";
import { ChipCell } from "@/components/ui/chip-cell";
import { NameLink } from "@/components/ui/link";
import { cellAt, type Cell, type FoundRow, type Matrix, type MatrixActor } from "./matrix-data";

export interface Place {
  /** Which of the actors. */
  side: number;
  resource: string;
  action: string;
}

interface LineProps {
  index: number;
  matrix: Matrix;
  row: FoundRow;
  side: number;
  actors: readonly MatrixActor[];
  hasOthers: boolean;
  onOpen: (place: Place) => void;
  ref: Ref<HTMLTableRowElement>;
}

const mostChips = 12;
/** In characters. A cell with more names the first of its limits, and counts the rest. */
const longestLimits = 16;

/** What one actor can do with one resource. */
export const MatrixLine = memo(function MatrixLine({ index, matrix, row, side, actors, hasOthers, onOpen, ref }: LineProps): ReactNode {
  const [expanded, setExpanded] = useState(false);
  const { resource, actions, found, differing } = row;
  const comparing = actors.length > 1;
  const others = found.filter((position) => !matrix.columns.includes(actions[position] as string));
  const shown = expanded ? others : others.slice(0, mostChips);

  function button(position: number, chip: boolean): ReactNode {
    const action = actions[position] as string;
    const differs = differing.includes(position);
    return (
      <CellButton
        key={action}
        name={`${comparing ? `${actors[side]?.name} · ` : ""}${resource} · ${action}`}
        chip={chip ? action : null}
        cell={cellAt(matrix, row, side, position)}
        emphasis={!comparing ? "usual" : differs ? "differs" : "same"}
        onOpen={() => onOpen({ side, resource, action })}
      />
    );
  }

  return (
    <tr ref={ref} data-index={index} aria-rowindex={index + 2} className={clsx("align-top", side === actors.length - 1 && "*:border-b last:*:border-b-0")}>
      <th scope="row" className="sticky left-0 z-1 bg-surface py-2.5 pr-1 pl-3 text-left font-normal">
        {side === 0 ? <NameLink href={links.resource(resource)} tabIndex={-1}>{resource}</NameLink> : <span className="sr-only">{resource}</span>}
      </th>
      {comparing && <td title={actors[side]?.name} className="truncate px-2 py-3 text-xs text-muted">{actors[side]?.name}</td>}
      {matrix.columns.map((action) => <td key={action} className="px-1 py-1.5">{actions.includes(action) && button(actions.indexOf(action), false)}</td>)}
      {hasOthers && <ChipCell hidden={others.length - shown.length} onExpand={() => setExpanded(true)}>{shown.map((position) => button(position, true))}</ChipCell>}
    </tr>
  );
});

interface CellButtonProps {
  name: string;
  /** The action's name, where no column gives it. */
  chip: string | null;
  cell: Cell;
  emphasis: "usual" | "differs" | "same";
  onOpen: () => void;
}

function CellButton({ name, chip, cell: { access, limits, fieldGroups }, emphasis, onOpen }: CellButtonProps): ReactNode {
  const { word, text, fill } = accessLook(access);
  const limited = limits.join(", ");
  const [first, ...rest] = limits;
  const isCut = rest.length > 0 && limited.length > longestLimits;
  const brief = isCut ? first : limited;
  const label = `${name}: ${word}${limited && ` (${limited})`}${fieldGroups.length > 0 ? `, with the field groups ${fieldGroups.join(", ")}` : ""}${emphasis === "differs" ? ", which differs" : ""}`;
  const filled = emphasis === "differs" || (emphasis === "usual" && access !== "none");
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      aria-haspopup="dialog"
      onClick={onOpen}
      className={clsx(
        "flex h-7 max-w-full scroll-mt-10 scroll-ml-30 items-center gap-1.5 rounded-md border border-transparent px-1.75 text-xs font-medium hover:border-current/35",
        emphasis === "same" ? "text-muted" : text,
        filled ? fill : "font-normal",
        chip === null && "w-full",
      )}
    >
      <span className={clsx(access === "none" && !filled && "opacity-50")}><AccessIcon access={access} /></span>
      <span className="truncate">
        {chip ?? (brief || ((access !== "none" || filled) && word))}
        {chip !== null && limited && <span className="font-normal"> · {brief}</span>}
      </span>
      {isCut && <span className="-ml-0.5 font-normal">+{rest.length}</span>}
      {fieldGroups.length > 0 && <EyeOff aria-hidden className="ml-auto size-3 shrink-0" />}
    </button>
  );
}
