import { Shield } from "lucide-react";
import type { ReactNode } from "react";
import { links, type SearchParams } from "@/components/shell/links";
import { DataTable, type Column } from "@/components/table/data-table";
import { Badge } from "@/components/ui/badge";
import { Blank } from "@/components/ui/description-list";
import { EmptyState } from "@/components/ui/empty-state";
import { NameLink } from "@/components/ui/link";
import { Expiry } from "@/components/ui/time";
import type { Viewer } from "@/lib/auth/viewer";
import type { AssignmentRow } from "@/lib/policy/rows";
import { list } from "@/lib/store/search/listing";
import { policyTables } from "@/lib/store/search/policy-tables";
import { AssignButton, AssignmentMenu, RemoveSelectedAssignments } from "./assignment-actions";
import { holderOf } from "./holder";
import { HolderLink } from "./holder-link";

type Owner = { role: string } | { actor: string } | { group: string };

/** The assignments of one role, or those that one actor or group holds. */
export async function AssignmentsTable({ viewer: { runtime, snapshot }, query, of }: { viewer: Viewer; query: SearchParams; of: Owner }): Promise<ReactNode> {
  const [[kind, id]] = Object.entries(of) as [["role" | "actor" | "group", string]];
  const listing = await list(runtime.database, policyTables.assignments, query, { filters: [[kind, id]], defaultSort: kind === "role" ? ["-id"] : ["role"] });
  const leading: Column<AssignmentRow>[] = kind === "role" ? [{ header: "Holder", cell: (row) => <HolderLink snapshot={snapshot} holder={holderOf(row)} /> }] : [
    { header: "Role", sort: "role", cell: ({ role }) => <NameLink href={links.role(role)}>{role}</NameLink> },
    { header: "Description", hideBelow: "md", cell: ({ role }) => <span className="line-clamp-2 wrap-anywhere text-muted">{snapshot.get("role", role)?.description ?? <Blank />}</span> },
  ];
  const columns: Column<AssignmentRow>[] = [
    ...leading,
    { header: "Tenant", sort: "tenant", cell: ({ tenant }) => <Tenant name={tenant} /> },
    { header: "Expires", sort: "expiresAt", cell: ({ expiresAt }) => <Expiry value={expiresAt} /> },
    { header: "", cell: (row) => <AssignmentMenu assignment={row} /> },
  ];
  const assign = <AssignButton {...(kind === "role" ? { role: id } : { holders: [{ kind, id, name: kind === "actor" ? snapshot.get("actor", id)?.name : null }] })} />;
  const empty = (
    <EmptyState icon={<Shield />} title={kind === "role" ? "Nobody is assigned this role" : "No roles are assigned"} action={assign}>
      {{ role: "Assign it to actors or groups.", actor: "Assign a role to this actor, or add it to a group that holds one.", group: "Every member holds the roles that are assigned here." }[kind]}
    </EmptyState>
  );
  return (
    <DataTable
      label="assignments"
      listing={listing}
      columns={columns}
      rowName={(row) => (kind === "role" ? holderOf(row).id : row.role)}
      empty={empty}
      toolbar={kind === "role" && listing.rows.length > 0 && assign}
      bulkActions={<RemoveSelectedAssignments />}
    />
  );
}

export function Tenant({ name }: { name: string | null }): ReactNode {
  return name === null ? <span className="whitespace-nowrap text-muted">Every tenant</span> : <Badge>{name}</Badge>;
}
