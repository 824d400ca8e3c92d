import type { ReactNode } from "react";
import { PermissionString } from "@/components/permission/permission-string";
import { links } from "@/components/shell/links";
import { useCanEdit } from "@/components/shell/viewer";
import { AccessIcon, AccessMark } from "@/components/ui/access-mark";
import { formatCount } from "@/components/ui/format";
import { Input } from "@/components/ui/input";
import { TextLink } from "@/components/ui/link";
import { Segmented } from "@/components/ui/segmented";
import { printPermission, type Permission } from "@/lib/engine/permission";
import { modeOf, withMode } from "./cell-choices";
import { cellState, type HeldGrants } from "./cell-state";
import type { Cell } from "./grant-text";
import { cellName } from "./grid-row";
import { ScopeChoices } from "./scope-choices";

export interface CellEditing {
  onGrants: (cell: Cell, grants: readonly Permission[]) => void;
  notes: ReadonlyMap<string, string>;
  onNote: (string: string, note: string) => void;
}

const modes = [
  { value: "none", label: <><AccessIcon access="none" />None</> },
  { value: "allow", label: <><AccessIcon access="allowed" />Allow</> },
  { value: "deny", label: <><AccessIcon access="denied" />Deny</> },
] as const;
const othersShown = 8;
const partClass = "flex flex-col gap-2 p-3";

/** The choices of one cell, and every grant that bears on it. */
export function CellPanel({ cell, held, editing: { onGrants, notes, onNote } }: { cell: Cell; held: HeldGrants; editing: CellEditing }): ReactNode {
  const canEdit = useCanEdit();
  const { model } = held;
  const { access, own, others } = cellState(held, cell);
  const mode = modeOf(own);
  return (
    <div className="divide-y">
      <div className={partClass}>
        <div className="flex items-start justify-between gap-3">
          <h3 className="min-w-0 font-semibold wrap-anywhere">{cellName(cell)}</h3>
          <span role="status" className="shrink-0"><AccessMark access={access} /></span>
        </div>
        {canEdit && <Segmented label="In this role" value={mode} options={modes} onChange={(next) => onGrants(cell, withMode(own, cell, next))} />}
        {canEdit && mode !== "none" && <ScopeChoices cell={cell} model={model} grants={own} onChange={(grants) => onGrants(cell, grants)} />}
        {!canEdit && own.length + others.length === 0 && <p className="text-muted">No grant of this role covers this.</p>}
      </div>
      {own.length > 0 && (
        <ul className={partClass}>
          {own.map(printPermission).map((string, i) => (
            <li key={i} className="flex flex-col gap-1">
              <PermissionString value={string} model={model} reading="below" />
              {canEdit ? (
                <Input aria-label={`Description of ${string}`} placeholder="Add a description" value={notes.get(string) ?? ""} onChange={(event) => onNote(string, event.target.value)} className="h-7! text-xs" />
              ) : notes.has(string) && <p className="text-xs wrap-anywhere">{notes.get(string)}</p>}
            </li>
          ))}
        </ul>
      )}
      {others.length > 0 && (
        <div className={partClass}>
          <h4 className="text-xs font-medium text-muted">{own.length > 0 ? "These apply too" : "These apply"}</h4>
          {others.slice(0, othersShown).map(({ string, source: from }, i) => (
            <div key={i} className="flex items-start justify-between gap-3">
              <PermissionString value={string} model={model} reading="below" className="min-w-0" />
              <span className="max-w-32 shrink-0 truncate text-xs leading-5 text-muted">{from === null ? "in this role" : <>from <TextLink href={links.role(from)}>{from}</TextLink></>}</span>
            </div>
          ))}
          {others.length > othersShown && <p className="text-xs text-muted">and {formatCount(others.length - othersShown)} more</p>}
        </div>
      )}
    </div>
  );
}
