import type { ReactNode } from "react";
import { DataTable, type Column } from "@/components/table/data-table";
import { EmptyState } from "@/components/ui/empty-state";
import { TextLink } from "@/components/ui/link";
import type { Change } from "@/lib/policy/rows";
import type { Snapshot } from "@/lib/policy/snapshot";
import type { Listing } from "@/lib/store/search/listing";
import { ChangeView } from "./change-view";
import { subjectHref, subjectWords } from "./subjects";

type SubjectChange = Change & { subject: string };

function changeColumns(snapshot: Snapshot): Column<SubjectChange>[] {
  function subjectOf({ subject }: SubjectChange): ReactNode {
    const href = subjectHref(subject, snapshot);
    return <span className="block max-w-56 truncate">{href ? <TextLink href={href}>{subjectWords(subject)}</TextLink> : subjectWords(subject)}</span>;
  }
  return [
    { header: "Change", className: "[td&]:py-2.5", cell: (change) => <ChangeView change={change} /> },
    { header: "Part of", hideBelow: "sm", className: "w-px text-muted [td&]:py-2.5 [td&]:align-top", cell: subjectOf },
  ];
}

export function ChangesTable({ listing, snapshot, empty }: { listing: Listing<SubjectChange>; snapshot: Snapshot; empty: string }): ReactNode {
  return <DataTable label="changes" listing={listing} columns={changeColumns(snapshot)} rowId={({ kind, id }) => `${kind} ${id}`} empty={<EmptyState compact title={empty} />} />;
}
