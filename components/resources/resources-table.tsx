import { Box } from "lucide-react";
import type { ReactNode } from "react";
import { links, type SearchParams } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { DataTable, type Column } from "@/components/table/data-table";
import { Blank } from "@/components/ui/description-list";
import { EmptyState } from "@/components/ui/empty-state";
import { formatCount } from "@/components/ui/format";
import { NameLink } from "@/components/ui/link";
import type { Viewer } from "@/lib/auth/viewer";
import type { ResourceRow } from "@/lib/policy/rows";
import { list } from "@/lib/store/search/listing";
import { policyTables } from "@/lib/store/search/policy-tables";
import { NameBadges } from "./name-badges";
import { NewResource } from "./new-resource";
import { ResourceMenu } from "./resource-actions";
import { usualActions } from "./resource-edits";

/** Every resource, or those of one domain. */
export async function ResourcesTable({ viewer: { runtime, snapshot }, query, domain }: { viewer: Viewer; query: SearchParams; domain?: string }): Promise<ReactNode> {
  const hasDomains = snapshot.count("domain") > 0;
  const count = (id: string, tab: string, total: number): ReactNode => <NameLink href={links.resource(id, { tab })} className="font-normal! wrap-normal!">{formatCount(total)}</NameLink>;
  const domainColumn: Column<ResourceRow> = {
    header: "Domain",
    sort: "domain",
    hideBelow: "sm",
    cell: (row) => (row.domain === null ? <Blank /> : <NameLink href={links.domain(row.domain)} className="font-normal!">{row.domain}</NameLink>),
  };
  const columns: Column<ResourceRow>[] = [
    {
      header: "Resource",
      sort: "id",
      className: "min-w-36",
      cell: ({ id, description }) => <><NameLink href={links.resource(id)}>{id}</NameLink><span className="line-clamp-1 text-xs wrap-anywhere text-muted">{description}</span></>,
    },
    ...(hasDomains && domain === undefined ? [domainColumn] : []),
    { header: "Actions", hideBelow: "md", cell: ({ actions }) => <NameBadges names={Object.keys(actions ?? usualActions)} /> },
    { header: "Scopes", align: "right", cell: ({ id }) => count(id, "scopes", snapshot.model.resources.get(id)?.scopes.size ?? 0) },
    { header: "Field groups", align: "right", hideBelow: "md", cell: ({ id }) => count(id, "field-groups", snapshot.where("fieldGroup", "resource", id).length) },
    { header: "Records", align: "right", hideBelow: "sm", cell: ({ id }) => count(id, "records", snapshot.where("record", "resource", id).length) },
    { header: "", cell: (row) => <ResourceMenu resource={row} /> },
  ];
  const create = <AdminOnly><NewResource domain={domain} hasDomains={hasDomains} /></AdminOnly>;
  const empty = domain === undefined ? (
    <EmptyState icon={<Box />} title="No resources yet" action={create}>
      A resource is a kind of thing that your services protect, such as a post or an invoice. Create one, then allow its actions in a role.
    </EmptyState>
  ) : <EmptyState icon={<Box />} title="No resources in this domain" action={create}>Create one here, or add one that exists. Each gets the domain’s scopes.</EmptyState>;
  const listing = await list(runtime.database, policyTables.resources, query, { filters: domain === undefined ? [] : [["domain.id", domain]] });
  return <DataTable label="resources" listing={listing} columns={columns} rowHref={({ id }) => links.resource(id)} empty={empty} />;
}
