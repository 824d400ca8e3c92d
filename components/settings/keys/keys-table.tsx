import { KeyRound } from "lucide-react";
import type { ReactNode } from "react";
import { DataTable, type Column } from "@/components/table/data-table";
import { Badge } from "@/components/ui/badge";
import { EmptyState } from "@/components/ui/empty-state";
import { Expiry, Time } from "@/components/ui/time";
import type { ApiKey } from "@/lib/auth/api-keys";
import type { Listing } from "@/lib/store/search/listing";
import { KeyActions } from "./key-actions";

const columns: Column<ApiKey>[] = [
  { header: "Name", sort: "name", cell: ({ name }) => <span className="font-medium wrap-anywhere">{name}</span> },
  { header: "Key", hideBelow: "md", cell: ({ prefix }) => <span className="font-mono text-xs text-muted">{prefix}…</span> },
  { header: "Kind", sort: "kind", cell: ({ kind }) => <Badge tone={kind === "admin" ? "accent" : "neutral"}>{kind}</Badge> },
  { header: "Last used", sort: "lastUsedAt", hideBelow: "sm", cell: ({ lastUsedAt }) => (lastUsedAt ? <Time value={lastUsedAt} /> : <span className="text-muted">Not yet</span>) },
  { header: "Expires", sort: "expiresAt", cell: ({ expiresAt }) => <Expiry value={expiresAt} /> },
  { header: "Created", sort: "createdAt", hideBelow: "lg", cell: ({ createdAt }) => <Time value={createdAt} format="date" /> },
];

const actions: Column<ApiKey> = { header: "", align: "right", cell: (key) => <KeyActions apiKey={key} /> };

export function KeysTable({ listing, canEdit }: { listing: Listing<ApiKey>; canEdit: boolean }): ReactNode {
  const empty = (
    <EmptyState icon={<KeyRound />} title="No API keys">
      A service needs a key to ask for decisions. {canEdit ? "Make one for each service with New key." : "An admin can make one."}
    </EmptyState>
  );
  return <DataTable label="API keys" listing={listing} columns={canEdit ? [...columns, actions] : columns} empty={empty} />;
}
