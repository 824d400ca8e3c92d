import { FileText } from "lucide-react";
import type { ReactNode } from "react";
import { links, type SearchParams } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { DataTable, type Column } from "@/components/table/data-table";
import { Blank } from "@/components/ui/description-list";
import { EmptyState } from "@/components/ui/empty-state";
import { NameLink } from "@/components/ui/link";
import type { Viewer } from "@/lib/auth/viewer";
import { own } from "@/lib/base/json";
import type { Resource } from "@/lib/engine/resource";
import type { RecordRow } from "@/lib/policy/rows";
import { list } from "@/lib/store/search/listing";
import { TabIntro } from "../tab-intro";
import { textFrom } from "../values/value-text";
import { DeleteRecords, NewRecord, RecordMenu } from "./record-actions";
import { recordFieldsOf } from "./record-fields";
import { searchedRecords } from "./searched-records";

const about = "Records that Grantbook knows by key, for pickers, previews and checks that send only an id. A check that sends its record needs none.";

/** One for each attribute that gets a column. */
const narrowest = [undefined, "sm", "md", "md", "lg"] as const;

export async function RecordsTable({ viewer: { runtime, snapshot }, resource, query }: { viewer: Viewer; resource: Resource; query: SearchParams }): Promise<ReactNode> {
  const shape = recordFieldsOf(resource);
  const listing = await list(runtime.database, searchedRecords(shape), query, { filters: [["resource.id", resource.name]] });
  const shown = shape.fields.filter(({ name, type }) => type !== "json" && listing.rows.some(({ values }) => own(values, name) !== undefined)).slice(0, narrowest.length);
  const hrefOf = ({ key }: RecordRow): string => links.record(resource.name, key);
  const columns: Column<RecordRow>[] = [
    { header: "Key", sort: "key", className: "min-w-28", cell: (row) => <NameLink href={hrefOf(row)}>{row.key}</NameLink> },
    ...shown.map(({ name, type }, i): Column<RecordRow> => ({
      header: name,
      hideBelow: narrowest[i],
      cell: ({ values }) => <span className="line-clamp-2 wrap-anywhere">{textFrom(own(values, name), type) || <Blank />}</span>,
    })),
    { header: "", cell: (row) => <RecordMenu shape={shape} record={row} /> },
  ];
  const create = <AdminOnly><NewRecord shape={shape} /></AdminOnly>;
  return (
    <>
      {snapshot.where("record", "resource", resource.name).length > 0 && <TabIntro actions={create}>{about}</TabIntro>}
      <DataTable
        label="records"
        listing={listing}
        columns={columns}
        rowName={({ key }) => key}
        rowHref={hrefOf}
        bulkActions={<DeleteRecords />}
        empty={<EmptyState icon={<FileText />} title="No known records" action={create}>{about}</EmptyState>}
      />
    </>
  );
}
