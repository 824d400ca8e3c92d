import { History } from "lucide-react";
import type { ReactNode } from "react";
import { ChangeList } from "@/components/save/change-list";
import { links, type SearchParams } from "@/components/shell/links";
import { DataTable, type Column } from "@/components/table/data-table";
import { EmptyState } from "@/components/ui/empty-state";
import { NameLink } from "@/components/ui/link";
import { Time } from "@/components/ui/time";
import { quote } from "@/lib/dequel/print";
import type { Database } from "@/lib/store/database";
import { firstChanges } from "@/lib/store/history/changes";
import { revisionsTable, type Revision } from "@/lib/store/history/tables";
import { list } from "@/lib/store/search/listing";
import { countWords } from "./counts";

const changesShown = 4;

/** Revisions with their first changes: all of them, or those that changed `subject`. */
export async function RevisionsTable({ database, params, subject }: { database: Database; params: SearchParams; subject?: string }): Promise<ReactNode> {
  const listing = await list(database, revisionsTable, params, { size: 25, filters: subject ? [["changes.subject", subject]] : [] });
  const shown = await firstChanges(database.pool, listing.rows.map(({ id }) => id), changesShown, subject);
  const hrefOf = ({ id, size }: Revision): string => links.revision(id, { q: subject && shown.get(id)?.total !== size ? `subject:${quote(subject)}` : null });

  function summary({ id, reason, size, counts }: Revision): ReactNode {
    const first = shown.get(id);
    return (
      <div className="flex min-w-52 flex-col gap-1">
        {reason && <p className="line-clamp-2 font-medium wrap-anywhere">{reason}</p>}
        {first && (subject || size <= changesShown) ? <ChangeList {...first} /> : <p className="text-muted">{countWords(counts)}</p>}
      </div>
    );
  }

  const columns: Column<Revision>[] = [
    { header: "Revision", sort: "id", className: "w-px [td&]:py-2.5 [td&]:align-top", cell: (revision) => <NameLink href={hrefOf(revision)} aria-label={`Revision ${revision.id}`}>{revision.id}</NameLink> },
    { header: "What changed", className: "[td&]:py-2.5", cell: summary },
    { header: "By", sort: "author", className: "w-px [td&]:py-2.5 [td&]:align-top", cell: ({ author }) => <span title={author} className="block max-w-56 truncate">{author}</span> },
    { header: "When", className: "w-px text-muted [td&]:py-2.5 [td&]:align-top", cell: ({ at }) => <Time value={at} /> },
  ];
  const empty = <EmptyState icon={<History />} title="Nothing has been saved yet">Each change to the policy appears here, with who made it and why.</EmptyState>;
  return <DataTable label="revisions" listing={listing} columns={columns} rowHref={hrefOf} empty={empty} />;
}
