import { Box, SearchX } from "lucide-react";
import { parseAsBoolean, parseAsString, useQueryStates } from "nuqs";
import { useCallback, useDeferredValue, useMemo, useState, type ReactNode } from "react";
import { links } from "@/components/shell/links";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Checkbox } from "@/components/ui/checkbox";
import { EmptyState } from "@/components/ui/empty-state";
import { Input } from "@/components/ui/input";
import { AnchoredPopover } from "@/components/ui/popover";
import { CellPanel, type CellEditing } from "./cell-panel";
import type { HeldGrants } from "./cell-state";
import { GrantGrid } from "./grant-grid";
import type { Cell } from "./grant-text";
import { commonActions, matchingRows, type GridRow } from "./grid-layout";
import { cellName } from "./grid-row";

const urlState = { filter: parseAsString.withDefault(""), granted: parseAsBoolean.withDefault(false) };
const everyResource: GridRow = { name: "*", resource: null, found: null };

export function GridPane({ held, editing }: { held: HeldGrants; editing: CellEditing }): ReactNode {
  const { model } = held;
  const [{ filter, granted }, setUrl] = useQueryStates(urlState);
  const [open, setOpen] = useState<{ cell: Cell; button: HTMLElement } | null>(null);
  const onOpen = useCallback((cell: Cell, button: HTMLElement) => setOpen((shown) => (shown?.button === button ? null : { cell, button })), []);

  const columns = useMemo(() => commonActions(model), [model]);
  const resources = useMemo(() => [...model.resources.values()].sort((a, b) => (a.name < b.name ? -1 : 1)), [model]);
  const wanted = useDeferredValue(filter);
  const matches = useMemo(() => [...(wanted.trim() === "" ? [everyResource] : []), ...matchingRows(resources, wanted)], [resources, wanted]);
  const named = new Set(granted ? [...held.own.resources, ...held.inherited.resources, open?.cell.resource] : ["*"]);
  const rows = named.has("*") ? matches : matches.filter(({ name }) => named.has(name));

  if (resources.length === 0) {
    return (
      <Card>
        <EmptyState icon={<Box />} title="Nothing to grant yet" action={<ButtonLink href={links.resources}>Add a resource</ButtonLink>}>
          A grant allows an action on a resource, such as reading an invoice. Describe a resource first, and it will appear here.
        </EmptyState>
      </Card>
    );
  }
  return (
    <div className="flex min-w-0 flex-col gap-2">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-1">
        <Input type="search" aria-label="Filter resources and actions" placeholder="Filter resources and actions" value={filter} onChange={(event) => void setUrl({ filter: event.target.value })} className="flex-1 basis-48" />
        <Checkbox label="Only with grants" checked={granted} onChange={(event) => void setUrl({ granted: event.target.checked })} />
      </div>
      {rows.length > 0 ? <GrantGrid key={`${granted} ${wanted}`} rows={rows} columns={columns} held={held} open={open?.cell} onOpen={onOpen} /> : (
        <Card><EmptyState compact icon={<SearchX />} title="No resources match">Try fewer words, or include resources without grants.</EmptyState></Card>
      )}
      <p className="px-1 text-xs text-muted">A filled cell is set in this role. A dashed one comes from an inherited role, a wildcard or a grant on one record.</p>
      {open && (
        <AnchoredPopover key={cellName(open.cell)} anchor={open.button} label={cellName(open.cell)} onClose={() => setOpen((shown) => (shown === open ? null : shown))} className="w-88">
          <CellPanel cell={open.cell} held={held} editing={editing} />
        </AnchoredPopover>
      )}
    </div>
  );
}
