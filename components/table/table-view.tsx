"use client";

import { createColumnHelper, rowSelectionFeature, rowSortingFeature, tableFeatures, useTable, type SortingState } from "@tanstack/react-table";
import clsx from "clsx";
import { ArrowDown, ArrowUp, ChevronsUpDown, SearchX } from "lucide-react";
import { useRouter } from "next/navigation";
import { parseAsInteger, parseAsString, useQueryStates } from "nuqs";
import { useMemo, useState, useTransition, type MouseEvent, type ReactNode } from "react";
import { SearchBox } from "@/components/search/search-box";
import { useCanEdit } from "@/components/shell/viewer";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Checkbox } from "@/components/ui/checkbox";
import { EmptyState } from "@/components/ui/empty-state";
import { Progress } from "@/components/ui/progress";
import type { Listing } from "@/lib/store/search/listing";
import { Pager } from "./pager";
import { SelectionBar } from "./selection";
import { Table, Td, Th } from "./table-parts";

export interface ColumnLook {
  /** An empty header is for a column of row actions. */
  header: string;
  /** The field that this column sorts by. */
  sort?: string;
  align?: "right";
  /** Leaves the column out of windows narrower than this. */
  hideBelow?: keyof typeof hiding;
  className?: string;
}

interface ViewRow {
  id: string;
  name: string;
  href: string | undefined;
  data: unknown;
  cells: ReactNode[];
}

interface TableViewProps {
  label: string;
  controls: Omit<Listing<unknown>, "rows">;
  columns: ColumnLook[];
  rows: ViewRow[];
  empty: ReactNode;
  toolbar?: ReactNode;
  bulkActions?: ReactNode;
}

const hiding = { sm: "max-sm:hidden", md: "max-lg:hidden", lg: "max-xl:hidden" };
const features = tableFeatures({ rowSortingFeature, rowSelectionFeature });
const helper = createColumnHelper<typeof features, ViewRow>();
const urlState = { q: parseAsString, sort: parseAsString, page: parseAsInteger.withDefault(1) };
const classOf = (look: ColumnLook | undefined): string =>
  clsx(look?.hideBelow && hiding[look.hideBelow], look?.align === "right" && "text-right tabular-nums", look?.header === "" && "w-px text-right whitespace-nowrap", look?.className);

export function TableView({ label, controls, columns, rows, empty, toolbar, bulkActions }: TableViewProps): ReactNode {
  const router = useRouter();
  const selectable = useCanEdit() && Boolean(bulkActions);
  const [loading, startTransition] = useTransition();
  const [, setUrl] = useQueryStates(urlState, { shallow: false, history: "push", startTransition });
  const [selected, setSelected] = useState<ReadonlyMap<string, unknown>>(new Map());

  const sorting: SortingState = useMemo(() => controls.sort.map((term) => ({ id: term.replace(/^-/, ""), desc: term.startsWith("-") })), [controls.sort]);
  const rowSelection = useMemo(() => Object.fromEntries([...selected.keys()].map((key) => [key, true as const])), [selected]);
  const definitions = useMemo(
    () => helper.columns(columns.map(({ sort }, i) => helper.accessor((row): unknown => row.cells[i], { id: sort ?? `#${i}`, enableSorting: controls.sortable.includes(sort ?? "") }))),
    [columns, controls.sortable],
  );
  const table = useTable({
    features,
    columns: definitions,
    data: rows,
    // The table keeps rows in plain objects, where an id such as `constructor` would already be taken.
    getRowId: (row) => `#${row.id}`,
    manualSorting: true,
    enableMultiSort: false,
    enableSortingRemoval: false,
    sortDescFirst: false,
    state: { sorting, rowSelection },
    onSortingChange(update) {
      const [next] = typeof update === "function" ? update(sorting) : update;
      void setUrl({ sort: next ? `${next.desc ? "-" : ""}${next.id}` : null, page: null });
    },
    onRowSelectionChange(update) {
      const keys = Object.keys(typeof update === "function" ? update(rowSelection) : update);
      setSelected(new Map(keys.map((key) => [key, shown.get(key) ?? selected.get(key)])));
    },
  });
  const shown = new Map(rows.map((row) => [`#${row.id}`, row.data]));

  function follow(event: MouseEvent<HTMLElement>, href: string): void {
    const target = event.target as Element;
    // Clicks in a row's menus and dialogs bubble here through their portals.
    if (!event.currentTarget.contains(target) || target.closest("a, button, input, label, summary") || getSelection()?.isCollapsed === false) return;
    if (event.metaKey || event.ctrlKey) window.open(href);
    else startTransition(() => router.push(href));
  }

  const searching = controls.query.trim() !== "";
  return (
    <div className="flex min-w-0 flex-col gap-3">
      {(rows.length > 0 || searching || toolbar) && (
        <div className="flex flex-wrap items-start gap-2">
          <div className="min-w-0 flex-1 basis-64"><SearchBox outline={controls.outline} label={`Search ${label}`} error={controls.error} /></div>
          {toolbar}
        </div>
      )}
      {rows.length === 0 ? (
        <Card flush>
          {searching ? (
            <EmptyState icon={<SearchX />} title={`No ${label} match`} action={<Button onClick={() => void setUrl({ q: null, page: null })}>Clear the search</Button>}>
              {controls.error ? "The search has a mistake, which is marked above." : "Try fewer words, or another field."}
            </EmptyState>
          ) : empty}
        </Card>
      ) : (
        <div className="relative">
          {loading && <Progress label="Loading" className="absolute inset-x-px top-9 z-10 h-0.5!" />}
          <Table label={label} aria-busy={loading}>
            <thead>
              <tr>
                {selectable && (
                  <Th className="w-px pr-0">
                    <Checkbox
                      aria-label="Select every row on this page"
                      checked={table.getIsAllPageRowsSelected()}
                      ref={(box) => void (box && (box.indeterminate = table.getIsSomePageRowsSelected() && !table.getIsAllPageRowsSelected()))}
                      onChange={table.getToggleAllPageRowsSelectedHandler()}
                    />
                  </Th>
                )}
                {table.getAllLeafColumns().map((column, i) => {
                  const order = column.getIsSorted();
                  const Arrow = order ? { asc: ArrowUp, desc: ArrowDown }[order] : ChevronsUpDown;
                  const header = columns[i]?.header || <span className="sr-only">Actions</span>;
                  return (
                    <Th key={column.id} aria-sort={order ? `${order}ending` : undefined} className={classOf(columns[i])}>
                      {column.getCanSort() ? (
                        <button type="button" onClick={column.getToggleSortingHandler()} className={clsx("inline-flex items-center gap-1 rounded-xs hover:text-ink", order && "text-ink")}>
                          {header}
                          <Arrow aria-hidden className={clsx("size-3", !order && "opacity-50")} />
                        </button>
                      ) : header}
                    </Th>
                  );
                })}
              </tr>
            </thead>
            <tbody>
              {table.getRowModel().rows.map((row) => {
                const { href, name, cells } = row.original;
                return (
                  <tr key={row.id} onClick={href ? (event) => follow(event, href) : undefined} className={clsx(row.getIsSelected() ? "bg-accent-soft" : href && "hover:bg-subtle", href && "cursor-pointer")}>
                    {selectable && <Td className="pr-0"><Checkbox aria-label={`Select ${name}`} checked={row.getIsSelected()} onChange={row.getToggleSelectedHandler()} /></Td>}
                    {cells.map((cell, i) => <Td key={i} className={classOf(columns[i])}>{cell}</Td>)}
                  </tr>
                );
              })}
            </tbody>
          </Table>
        </div>
      )}
      {rows.length > 0 && <Pager {...controls} shown={rows.length} onPage={(page) => void setUrl({ page }, { scroll: true })} />}
      <SelectionBar selection={{ rows: [...selected].map(([key, data]) => shown.get(key) ?? data), clear: () => setSelected(new Map()) }}>{bulkActions}</SelectionBar>
    </div>
  );
}
