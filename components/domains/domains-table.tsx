import { Layers } from "lucide-react";
import type { ReactNode } from "react";
import { NameBadges } from "@/components/resources/name-badges";
import { links, type SearchParams } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { DataTable, type Column } from "@/components/table/data-table";
import { EmptyState } from "@/components/ui/empty-state";
import { NameLink } from "@/components/ui/link";
import type { Viewer } from "@/lib/auth/viewer";
import type { DomainRow } from "@/lib/policy/rows";
import { list } from "@/lib/store/search/listing";
import { policyTables } from "@/lib/store/search/policy-tables";
import { DeleteDomain } from "./delete-domain";
import { DomainButton } from "./domain-dialog";

export async function DomainsTable({ viewer: { runtime, snapshot }, query }: { viewer: Viewer; query: SearchParams }): Promise<ReactNode> {
  const columns: Column<DomainRow>[] = [
    {
      header: "Domain",
      sort: "id",
      className: "min-w-36",
      cell: ({ id, description }) => <><NameLink href={links.domain(id)}>{id}</NameLink><span className="line-clamp-1 text-xs wrap-anywhere text-muted">{description}</span></>,
    },
    { header: "Scopes", hideBelow: "sm", cell: ({ id }) => <NameBadges names={snapshot.where("domainScope", "domain", id).map(({ name }) => name)} /> },
    { header: "Resources", cell: ({ id }) => <NameBadges names={snapshot.where("resource", "domain", id).map((row) => row.id)} /> },
    { header: "", cell: (domain) => <DeleteDomain domain={domain} place="row" /> },
  ];
  const empty = (
    <EmptyState icon={<Layers />} title="No domains yet" action={<AdminOnly><DomainButton /></AdminOnly>}>
      Domains are optional. Create one when several resources need the same scope, such as “the actor owns it”, and write that scope only once.
    </EmptyState>
  );
  return <DataTable label="domains" listing={await list(runtime.database, policyTables.domains, query)} columns={columns} rowHref={({ id }) => links.domain(id)} empty={empty} />;
}
