import { Activity } from "lucide-react";
import type { ReactNode } from "react";
import { links } from "@/components/shell/links";
import { DataTable, type Column } from "@/components/table/data-table";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Blank } from "@/components/ui/description-list";
import { EmptyState } from "@/components/ui/empty-state";
import { NameLink } from "@/components/ui/link";
import { Time } from "@/components/ui/time";
import type { Decision } from "@/lib/store/decisions/entry";
import type { Listing } from "@/lib/store/search/listing";
import { ResultMark, resultWords } from "./result-mark";

const columns: Column<Decision>[] = [
  { header: "When", sort: "at", className: "w-px", cell: ({ id, at }) => <NameLink href={links.trace(id)}><Time value={at} /></NameLink> },
  { header: "Result", className: "w-px whitespace-nowrap", cell: (decision) => <ResultMark result={decision} /> },
  { header: "Actor", cell: ({ actor }) => (actor === null ? <Blank /> : <span className="block max-w-56 truncate">{actor}</span>) },
  { header: "Request", cell: (decision) => <Asked decision={decision} /> },
  { header: "Why", hideBelow: "sm", className: "whitespace-nowrap text-muted", cell: resultWords },
  { header: "Caller", hideBelow: "lg", cell: ({ caller }) => <span className="block max-w-48 truncate text-muted">{caller}</span> },
];

function Asked({ decision: { endpoint, resource, action, recordId, tenant } }: { decision: Decision }): ReactNode {
  return (
    <span className="flex max-w-md items-center gap-2 whitespace-nowrap">
      {endpoint !== "check" && <Badge>{endpoint}</Badge>}
      <span className="truncate">
        {[resource, action].filter((part) => part !== null).join(" · ")}
        {recordId !== null && <span className="ml-2 font-mono text-xs text-muted">{recordId}</span>}
        {tenant !== null && <span className="text-muted"> in {tenant}</span>}
      </span>
    </span>
  );
}

export function TracesTable({ listing }: { listing: Listing<Decision> }): ReactNode {
  const empty = (
    <EmptyState icon={<Activity />} title="No decisions yet" action={<ButtonLink href={links.apiReference}>See how to ask</ButtonLink>}>
      When a service asks for a check, a filter or a list of permissions, it appears here with its explanation.
    </EmptyState>
  );
  return <DataTable label="traces" listing={listing} columns={columns} rowHref={({ id }) => links.trace(id)} empty={empty} />;
}
