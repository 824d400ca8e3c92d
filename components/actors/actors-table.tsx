import { User } from "lucide-react";
import type { ReactNode } from "react";
import { AddMembership, MembershipMenu } from "@/components/groups/membership-actions";
import { links, type SearchParams } from "@/components/shell/links";
import { DataTable, type Column } from "@/components/table/data-table";
import { Badge } from "@/components/ui/badge";
import { EmptyState } from "@/components/ui/empty-state";
import { NameLink } from "@/components/ui/link";
import type { Viewer } from "@/lib/auth/viewer";
import type { ActorRow } from "@/lib/policy/rows";
import { list } from "@/lib/store/search/listing";
import { policyTables } from "@/lib/store/search/policy-tables";
import { ActorMenu, SelectedActorActions } from "./actor-actions";
import { NewActor } from "./actor-dialog";
import { GroupChips, RoleChips } from "./chips";

/** Every actor, or the members of `group`. */
export async function ActorsTable({ viewer: { runtime, snapshot }, query, group }: { viewer: Viewer; query: SearchParams; group?: string }): Promise<ReactNode> {
  const listing = await list(runtime.database, policyTables.actors, query, { filters: group === undefined ? [] : [["groups", group]] });
  const now = Date.now();
  const columns: Column<ActorRow>[] = [
    {
      header: "Actor",
      sort: "name",
      className: "min-w-40",
      cell: ({ id, name, disabled }) => <><NameLink href={links.actor(id)}>{name || id}</NameLink>{disabled && <Badge tone="warning" className="ml-2">Disabled</Badge>}</>,
    },
    { header: "Id", sort: "id", hideBelow: "sm", cell: ({ id }) => <span className="font-mono text-xs wrap-anywhere text-muted">{id}</span> },
    { header: "Type", sort: "kind", hideBelow: "lg", cell: ({ type }) => <span className="text-muted">{type}</span> },
    { header: "Own roles", hideBelow: "sm", cell: ({ id }) => <RoleChips assignments={snapshot.where("assignment", "actor", id)} now={now} /> },
    { header: "Groups", hideBelow: "md", cell: ({ id }) => <GroupChips groups={snapshot.where("membership", "actor", id).map((row) => row.group)} /> },
    { header: "", cell: (actor) => (group === undefined ? <ActorMenu actor={actor} /> : <MembershipMenu actor={actor.id} group={group} name={actor.name || actor.id} />) },
  ];
  const empty = group === undefined
    ? <EmptyState icon={<User />} title="No actors yet" action={<NewActor />}>An actor is a person or a program that your services ask about. Add one, under the id that those services know it by.</EmptyState>
    : <EmptyState icon={<User />} title="No members yet" action={<AddMembership to={{ kind: "group", id: group }} />}>Members hold the group’s roles and shares.</EmptyState>;
  return (
    <DataTable
      label={group === undefined ? "actors" : "members"}
      listing={listing}
      columns={columns}
      rowName={({ id, name }) => name || id}
      rowHref={({ id }) => links.actor(id)}
      empty={empty}
      bulkActions={<SelectedActorActions group={group} />}
    />
  );
}
