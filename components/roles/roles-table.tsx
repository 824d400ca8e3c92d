import { Shield } from "lucide-react";
import type { ReactNode } from "react";
import { links, type SearchParams } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { DataTable, type Column } from "@/components/table/data-table";
import { Badge } from "@/components/ui/badge";
import { Blank } from "@/components/ui/description-list";
import { EmptyState } from "@/components/ui/empty-state";
import { formatCount } from "@/components/ui/format";
import { NameLink } from "@/components/ui/link";
import type { Viewer } from "@/lib/auth/viewer";
import type { RoleRow } from "@/lib/policy/rows";
import { list } from "@/lib/store/search/listing";
import { policyTables } from "@/lib/store/search/policy-tables";
import { heirsOf, parentsOf } from "./lineage";
import { RoleActions } from "./role-actions";
import { NewRole } from "./role-dialog";

export async function RolesTable({ viewer: { runtime, snapshot }, query }: { viewer: Viewer; query: SearchParams }): Promise<ReactNode> {
  const columns: Column<RoleRow>[] = [
    { header: "Role", sort: "id", className: "min-w-36", cell: ({ id }) => <NameLink href={links.role(id)}>{id}</NameLink> },
    { header: "Description", hideBelow: "md", cell: ({ description }) => <span className="line-clamp-2 wrap-anywhere text-muted">{description ?? <Blank />}</span> },
    { header: "Inherits", hideBelow: "sm", cell: ({ id }) => <Parents roles={parentsOf(snapshot, id)} /> },
    { header: "Grants", align: "right", cell: ({ id }) => formatCount(snapshot.where("permission", "role", id).length) },
    {
      header: "Assigned",
      align: "right",
      cell: ({ id }) => <NameLink href={links.role(id, { tab: "assignments" })} className="font-normal! wrap-normal!">{formatCount(snapshot.where("assignment", "role", id).length)}</NameLink>,
    },
    { header: "", cell: (role) => <RoleActions role={role} heirs={heirsOf(snapshot, role.id)} place="row" /> },
  ];
  const empty = (
    <EmptyState icon={<Shield />} title="No roles yet" action={<AdminOnly><NewRole /></AdminOnly>}>
      A role is a named set of things that its holders may do. Create one, choose what it allows, then assign it to actors or groups.
    </EmptyState>
  );
  return <DataTable label="roles" listing={await list(runtime.database, policyTables.roles, query)} columns={columns} rowHref={({ id }) => links.role(id)} empty={empty} />;
}

const parentsShown = 3;

function Parents({ roles }: { roles: readonly string[] }): ReactNode {
  if (roles.length === 0) return <Blank />;
  return (
    <span className="flex flex-wrap gap-1">
      {roles.slice(0, parentsShown).map((role) => <Badge key={role}><NameLink href={links.role(role)}>{role}</NameLink></Badge>)}
      {roles.length > parentsShown && <Badge>+{formatCount(roles.length - parentsShown)}</Badge>}
    </span>
  );
}
