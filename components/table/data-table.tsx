import { Fragment, type ReactNode } from "react";
import type { Listing } from "@/lib/store/search/listing";
import { TableView, type ColumnLook } from "./table-view";

export interface Column<Row> extends ColumnLook {
  cell: (row: Row) => ReactNode;
}

interface DataTableProps<Row> {
  /** What the rows are, in the plural: "roles". */
  label: string;
  listing: Listing<Row>;
  columns: readonly Column<Row>[];
  /** Defaults to the row's `id`. */
  rowId?: (row: Row) => string;
  /** Names the row's checkbox. */
  rowName?: (row: Row) => string;
  /** Where a click anywhere on the row goes. Keep a link in the first cell too, for keyboards. */
  rowHref?: (row: Row) => string;
  /** Shown when there is nothing at all, rather than nothing that matches. */
  empty: ReactNode;
  /** Filters or buttons beside the search box. */
  toolbar?: ReactNode;
  /** Turns selection on, for admins. These buttons read it with `useSelection`. */
  bulkActions?: ReactNode;
}

/** Cells are rendered here, so a server page can give functions, and the browser is sent only what it shows. */
export function DataTable<Row>({ listing: { rows, ...controls }, columns, rowId = idOf, rowName = rowId, rowHref, ...props }: DataTableProps<Row>): ReactNode {
  return (
    <TableView
      {...props}
      controls={controls}
      columns={columns.map(({ cell: _cell, ...look }) => look)}
      rows={rows.map((row) => ({
        id: rowId(row),
        name: rowName(row),
        href: rowHref?.(row),
        data: props.bulkActions ? row : undefined,
        cells: columns.map((column, i) => <Fragment key={i}>{column.cell(row)}</Fragment>),
      }))}
    />
  );
}

const idOf = (row: unknown): string => String((row as { id: unknown }).id);
