import { Share2, Shield } from "lucide-react";
import type { ReactNode } from "react";
import { PermissionString } from "@/components/permission/permission-string";
import { links, withQuery, type SearchParams } from "@/components/shell/links";
import { DataTable, type Column } from "@/components/table/data-table";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { formatCount } from "@/components/ui/format";
import { NameLink } from "@/components/ui/link";
import type { Viewer } from "@/lib/auth/viewer";
import type { PermissionRow } from "@/lib/policy/rows";
import { list } from "@/lib/store/search/listing";
import { policyTables } from "@/lib/store/search/policy-tables";
import { TabIntro } from "./tab-intro";

/** The grants of every role that name a resource, or `*`. */
export async function GrantsTable({ viewer: { runtime, snapshot }, resource, query }: { viewer: Viewer; resource: string; query: SearchParams }): Promise<ReactNode> {
  const columns: Column<PermissionRow>[] = [
    { header: "Role", sort: "role", className: "min-w-28", cell: ({ role }) => <NameLink href={links.role(role)}>{role}</NameLink> },
    { header: "Grant", sort: "string", cell: ({ string }) => <PermissionString value={string} model={snapshot.model} /> },
    {
      header: "Assigned",
      align: "right",
      hideBelow: "sm",
      cell: ({ role }) => <NameLink href={links.role(role, { tab: "holders" })} className="font-normal! wrap-normal!">{formatCount(snapshot.where("assignment", "role", role).length)}</NameLink>,
    },
  ];
  const empty = (
    <EmptyState icon={<Shield />} title="No role uses it yet" action={<ButtonLink variant="primary" href={links.roles}>Go to roles</ButtonLink>}>
      Open a role or create one, and allow the actions of {resource} in its grid.
    </EmptyState>
  );
  const listing = await list(runtime.database, policyTables.permissions, query, { filters: [["resource", [resource, "*"]]], defaultSort: ["role"] });
  return (
    <>
      <TabIntro actions={<ButtonLink href={withQuery(links.shares, { q: `resource:${JSON.stringify(resource)}` })}><Share2 />Its shares</ButtonLink>}>
        The grants that name this resource, or every resource. Roles that inherit these roles hold them too.
      </TabIntro>
      <DataTable label="grants" listing={listing} columns={columns} empty={empty} />
    </>
  );
}
