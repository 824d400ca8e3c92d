import { Users } from "lucide-react";
import type { ReactNode } from "react";
import { AssignButton } from "@/components/actors/assignment-actions";
import { links, type SearchParams } from "@/components/shell/links";
import { DataTable, type Column } from "@/components/table/data-table";
import { listRows } from "@/components/table/list-rows";
import { Badge } from "@/components/ui/badge";
import { EmptyState } from "@/components/ui/empty-state";
import { NameLink, TextLink } from "@/components/ui/link";
import { Time } from "@/components/ui/time";
import { inSlices } from "@/lib/base/work";
import type { ActorRow, AssignmentRow } from "@/lib/policy/rows";
import type { Snapshot } from "@/lib/policy/snapshot";
import { defineTable } from "@/lib/store/search/table";
import { withDescendants } from "../lineage";
import { holdersOf, waysOf } from "./find-holders";

const table = defineTable({ name: "holders", fields: { id: "string", name: "string?", disabled: "boolean" }, words: ["id", "name"], read: (row) => row });

async function findHolders(snapshot: Snapshot, role: string): Promise<{ actors: ActorRow[]; ways: (actor: string) => AssignmentRow[] }> {
  const [roles, now] = [withDescendants(snapshot, role), Date.now()];
  return { actors: await inSlices(holdersOf(snapshot, roles, now)), ways: (actor) => waysOf(snapshot, actor, roles, now) };
}

/** Every actor that has a role today: by an assignment, through a group, or through a role that inherits it. */
export async function HoldersTable({ snapshot, role, query }: { snapshot: Snapshot; role: string; query: SearchParams }): Promise<ReactNode> {
  const { actors, ways } = await findHolders(snapshot, role);
  const columns: Column<ActorRow>[] = [
    {
      header: "Actor",
      className: "w-2/5",
      cell: ({ id, name, disabled }) => (
        <span className="flex flex-wrap items-center gap-x-2">
          <NameLink href={links.actor(id)}>{name || id}</NameLink>
          {name && <span className="text-xs wrap-anywhere text-muted">{id}</span>}
          {disabled && <Badge tone="danger">Disabled</Badge>}
        </span>
      ),
    },
    { header: "Holds it", cell: ({ id }) => <ul>{ways(id).map((way) => <Way key={way.id} way={way} role={role} />)}</ul> },
  ];
  const empty = (
    <EmptyState icon={<Users />} title="Nobody holds this role" action={<AssignButton role={role} />}>
      Assign it to an actor or a group, or let another role inherit it.
    </EmptyState>
  );
  return <DataTable label="holders" listing={listRows(table, actors, query)} columns={columns} rowHref={({ id }) => links.actor(id)} empty={empty} />;
}

function Way({ way: { role: assigned, group, tenant, expiresAt }, role }: { way: AssignmentRow; role: string }): ReactNode {
  const heir = assigned !== role && <>role <TextLink href={links.role(assigned)}>{assigned}</TextLink></>;
  return (
    <li className="wrap-anywhere">
      {group !== null ? <>Through group <TextLink href={links.group(group)}>{group}</TextLink>{heir && <> and its {heir}</>}</> : heir ? <>Through {heir}</> : "Directly"}
      <span className="text-muted">
        {tenant !== null && `, in tenant ${tenant}`}
        {expiresAt !== null && <>, until <Time value={expiresAt} format="date" /></>}
      </span>
    </li>
  );
}
