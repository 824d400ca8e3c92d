import { EyeOff, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { links, type SearchParams } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { DataTable, type Column } from "@/components/table/data-table";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { NameLink } from "@/components/ui/link";
import type { Viewer } from "@/lib/auth/viewer";
import { fieldNames } from "@/lib/engine/field-groups";
import type { Resource } from "@/lib/engine/resource";
import type { FieldGroupRow } from "@/lib/policy/rows";
import { list } from "@/lib/store/search/listing";
import { policyTables } from "@/lib/store/search/policy-tables";
import { NameBadges } from "../name-badges";
import { TabIntro } from "../tab-intro";
import { usageOf } from "../usage";
import { UsageLink } from "../usage-link";
import { DeleteGroup, groupsHref } from "./delete-group";

const about = "A field group is a set of fields that a role can limit a reader to, with some of them masked. A grant with no group shows every field.";

export async function GroupsTable({ viewer: { runtime, snapshot }, resource, query }: { viewer: Viewer; resource: Resource; query: SearchParams }): Promise<ReactNode> {
  const usage = usageOf(snapshot, [resource.name], "fieldGroup");
  const hrefOf = ({ name }: FieldGroupRow): string => groupsHref(resource.name, { group: name });
  const columns: Column<FieldGroupRow>[] = [
    {
      header: "Field group",
      sort: "name",
      className: "min-w-32",
      cell: (row) => <><NameLink href={hrefOf(row)}>{row.name}</NameLink><span className="line-clamp-2 text-xs wrap-anywhere text-muted">{row.description}</span></>,
    },
    { header: "Shows", cell: ({ name }) => <NameBadges most={6} names={[...(resource.fieldGroups.get(name)?.fields ?? [])]} /> },
    { header: "Masks", hideBelow: "md", cell: ({ mask }) => <NameBadges names={Object.keys(mask)} /> },
    { header: "Inherits", hideBelow: "lg", cell: ({ inherits }) => <NameBadges names={inherits} /> },
    { header: "In roles", hideBelow: "sm", cell: ({ name }) => <UsageLink resource={resource.name} part="fieldGroup" names={[name]} usage={usage} /> },
    { header: "", cell: (row) => <DeleteGroup group={row} place="row" /> },
  ];
  const hasFields = fieldNames(resource.shape).length > 1;
  const create = (
    <AdminOnly>
      {hasFields ? <ButtonLink variant="primary" href={groupsHref(resource.name, { new: 1 })}><Plus />New field group</ButtonLink> : <ButtonLink href={links.resource(resource.name)}>Add attributes first</ButtonLink>}
    </AdminOnly>
  );
  const listing = await list(runtime.database, policyTables.fieldGroups, query, { filters: [["resource.id", resource.name]] });
  return (
    <>
      {resource.fieldGroups.size > 0 && <TabIntro actions={create}>{about}</TabIntro>}
      <DataTable label="field groups" listing={listing} columns={columns} rowHref={hrefOf} empty={<EmptyState icon={<EyeOff />} title="No field groups yet" action={create}>{about}</EmptyState>} />
    </>
  );
}
