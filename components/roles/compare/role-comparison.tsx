import { Equal, GitCompareArrows } from "lucide-react";
import type { ReactNode } from "react";
import { links, paramOf, type SearchParams } from "@/components/shell/links";
import { DataTable, type Column } from "@/components/table/data-table";
import { listRows } from "@/components/table/list-rows";
import { AccessMark } from "@/components/ui/access-mark";
import { Card, Stack } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { plural } from "@/components/ui/format";
import { NameLink, TextLink } from "@/components/ui/link";
import { inSlices } from "@/lib/base/work";
import type { Snapshot } from "@/lib/policy/snapshot";
import { defineTable } from "@/lib/store/search/table";
import { compareRoles, type Difference } from "./compare-roles";
import { RolePickers } from "./role-pickers";

const access = { type: "string", values: ["allowed", "conditional", "denied", "none"] } as const;
const table = defineTable({ name: "differences", fields: { id: "string", resource: "string", action: "string", first: access, second: access }, words: ["resource", "action"], read: (row) => row });

export function RoleComparison({ snapshot, query }: { snapshot: Snapshot; query: SearchParams }): ReactNode {
  const [a, b] = [paramOf(query, "a"), paramOf(query, "b")];
  const errors = [a, b].map((id) => (id && !snapshot.get("role", id) ? `There is no role \`${id}\`.` : null));
  return (
    <Stack className="gap-5!">
      <RolePickers errors={errors} />
      {a && b && !errors.some(Boolean) ? <Differences snapshot={snapshot} query={query} a={a} b={b} /> : (
        <Card><EmptyState icon={<GitCompareArrows />} title="Choose two roles">You will see each action for which they differ, with inherited grants and wildcards counted.</EmptyState></Card>
      )}
    </Stack>
  );
}

async function Differences({ snapshot, query, a, b }: { snapshot: Snapshot; query: SearchParams; a: string; b: string }): Promise<ReactNode> {
  const { differences, alike } = await inSlices(compareRoles(snapshot, a, b));
  const columns: Column<Difference>[] = [
    { header: "Resource", sort: "resource", cell: ({ resource }) => <NameLink href={links.resource(resource)}>{resource}</NameLink> },
    { header: "Action", sort: "action", cell: ({ action }) => action },
    ...([[a, "first"], [b, "second"]] as const).map(([role, side]): Column<Difference> => ({
      header: role,
      sort: side,
      className: "w-1/3",
      cell: (row) => (
        <span className="flex flex-wrap items-center gap-x-2">
          <AccessMark access={row[side]} />
          <span className="text-xs wrap-anywhere text-muted">{row.limits[side].join(", ")}</span>
        </span>
      ),
    })),
  ];
  return (
    <div className="flex flex-col gap-3">
      <p className="wrap-anywhere text-muted">
        <TextLink href={links.role(a)}>{a}</TextLink> and <TextLink href={links.role(b)}>{b}</TextLink> differ in {plural(differences.length, "action")}, and treat {plural(alike, "other")} alike.
      </p>
      <DataTable label="differences" listing={listRows(table, differences, query)} columns={columns} empty={<EmptyState icon={<Equal />} title="No differences">Either role gives the same access.</EmptyState>} />
    </div>
  );
}
