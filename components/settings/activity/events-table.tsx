import { History } from "lucide-react";
import type { ReactNode } from "react";
import { DataTable, type Column } from "@/components/table/data-table";
import { Blank } from "@/components/ui/description-list";
import { EmptyState } from "@/components/ui/empty-state";
import { Time } from "@/components/ui/time";
import { describeEvent } from "@/lib/auth/events/describe";
import type { AuthEvent } from "@/lib/auth/events/event";
import type { Listing } from "@/lib/store/search/listing";

const columns: Column<AuthEvent>[] = [
  { header: "When", sort: "id", cell: ({ at }) => <Time value={at} /> },
  { header: "Who", sort: "author", hideBelow: "sm", cell: ({ author }) => (author === null ? <Blank /> : <span className="font-medium wrap-anywhere">{author}</span>) },
  {
    header: "What",
    cell: (event) => (
      <div className="wrap-anywhere">
        <p className="font-medium sm:hidden">{event.author}</p>
        <p className={event.detail.reason ? "text-danger" : undefined}>{describeEvent(event)}</p>
      </div>
    ),
  },
  { header: "From", hideBelow: "md", cell: ({ detail: { address } }) => (address ? <span className="font-mono text-xs text-muted">{String(address)}</span> : <Blank />) },
];

export function EventsTable({ listing }: { listing: Listing<AuthEvent> }): ReactNode {
  const empty = <EmptyState icon={<History />} title="Nothing yet">Sign-ins, and changes to console users and keys, will show here.</EmptyState>;
  return <DataTable label="events" listing={listing} columns={columns} empty={empty} />;
}
