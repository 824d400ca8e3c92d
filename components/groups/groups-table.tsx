import { Users } from "lucide-react";
import type { ReactNode } from "react";
import { RoleChips } from "@/components/actors/chips";
import { links, type SearchParams } from "@/components/shell/links";
import { DataTable, type Column } from "@/components/table/data-table";
import { Blank } from "@/components/ui/description-list";
import { EmptyState } from "@/components/ui/empty-state";
import { formatCount } from "@/components/ui/format";
import { NameLink } from "@/components/ui/link";
import type { Viewer } from "@/lib/auth/viewer";
import type { GroupRow } from "@/lib/policy/rows";
import { list } from "@/lib/store/search/listing";
import { policyTables } from "@/lib/store/search/policy-tables";
import { GroupMenu, SelectedGroupActions } from "./group-actions";
import { NewGroup } from "./group-dialog";
import { AddMembership, MembershipMenu } from "./membership-actions";

/** Every group, or those that `member` is in. */
export async function GroupsTable({ viewer: { runtime, snapshot }, query, member }: { viewer: Viewer; query: SearchParams; member?: string }): Promise<ReactNode> {
  const listing = await list(runtime.database, policyTables.groups, query, { filters: member === undefined ? [] : [["members", member]] });
  const now = Date.now();
  const columns: Column<GroupRow>[] = [
    { header: "Group", sort: "id", className: "min-w-36", cell: ({ id }) => <NameLink href={links.group(id)}>{id}</NameLink> },
    { header: "Description", hideBelow: "md", cell: ({ description }) => <span className="line-clamp-2 wrap-anywhere text-muted">{description ?? <Blank />}</span> },
    { header: "Roles", hideBelow: "sm", cell: ({ id }) => <RoleChips assignments={snapshot.where("assignment", "group", id)} now={now} /> },
    { header: "Members", align: "right", cell: ({ id }) => formatCount(snapshot.where("membership", "group", id).length) },
    { header: "", cell: (group) => (member === undefined ? <GroupMenu group={group} /> : <MembershipMenu actor={member} group={group.id} name={group.id} />) },
  ];
  const table = { label: "groups", listing, columns, rowHref: ({ id }: GroupRow) => links.group(id) };
  if (member === undefined) {
    const empty = <EmptyState icon={<Users />} title="No groups yet" action={<NewGroup />}>A group gives the same roles and shares to all of its members. Make one for each team.</EmptyState>;
    return <DataTable {...table} empty={empty} bulkActions={<SelectedGroupActions />} />;
  }
  const add = <AddMembership to={{ kind: "actor", id: member, name: snapshot.get("actor", member)?.name }} />;
  const empty = <EmptyState icon={<Users />} title="In no group" action={add}>Members hold a group’s roles and shares.</EmptyState>;
  return <DataTable {...table} empty={empty} toolbar={listing.rows.length > 0 && add} />;
}
