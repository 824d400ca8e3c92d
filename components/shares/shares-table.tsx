import { Share2 } from "lucide-react";
import type { ReactNode } from "react";
import { Tenant } from "@/components/actors/assignments-table";
import { PermissionString } from "@/components/permission/permission-string";
import { links, type SearchParams } from "@/components/shell/links";
import { DataTable, type Column } from "@/components/table/data-table";
import { Blank } from "@/components/ui/description-list";
import { EmptyState } from "@/components/ui/empty-state";
import { NameLink } from "@/components/ui/link";
import { Expiry } from "@/components/ui/time";
import type { Viewer } from "@/lib/auth/viewer";
import { parsePermission } from "@/lib/engine/permission";
import { knownRecord } from "@/lib/policy/known-records";
import type { ShareRow } from "@/lib/policy/rows";
import type { Snapshot } from "@/lib/policy/snapshot";
import { list } from "@/lib/store/search/listing";
import { policyTables } from "@/lib/store/search/policy-tables";
import type { PlainFilter } from "@/lib/store/search/request";
import { recordFilters } from "./record-filters";
import { recordTitle } from "./record-title";
import { SelectedShares, ShareMenu } from "./share-actions";
import { ShareButton } from "./share-button";
import { holderName, ShareHolder } from "./share-holder";

/** One actor's own shares, one group's, those of a resource's records, or those of one record. */
type Narrowing = Partial<Record<"actor" | "group" | "resource" | "key", string>>;

function filtersFor({ model }: Snapshot, { actor, group, resource, key }: Narrowing): PlainFilter[] {
  if (resource !== undefined) return key === undefined ? [["resource", resource]] : recordFilters(model, resource, key);
  return actor !== undefined ? [["actor.id", actor]] : group !== undefined ? [["group.id", group]] : [];
}

export async function SharesTable({ viewer: { runtime, snapshot }, query, of = {} }: { viewer: Viewer; query: SearchParams; of?: Narrowing }): Promise<ReactNode> {
  const filters = filtersFor(snapshot, of);
  const listing = await list(runtime.database, policyTables.shares, query, { filters, defaultSort: ["-id"] });
  const nameOf = (actor: string | null | undefined): string | null => (actor && snapshot.get("actor", actor)?.name) || null;
  const holders = of.actor !== undefined ? [{ kind: "actor", id: of.actor, name: nameOf(of.actor) } as const] : of.group !== undefined ? [{ kind: "group", id: of.group } as const] : [];
  const shares = listing.rows.map(({ id, permission, description, actor, group, tenant, expiresAt }): ShareRow => ({ id, permission, description, actor, group, tenant, expiresAt }));

  const columns: (Column<ShareRow> | false)[] = [
    of.key === undefined && { header: "Record", sort: "resource", className: "min-w-28", cell: (share) => <SharedRecord share={share} snapshot={snapshot} /> },
    holders.length === 0 && { header: "Shared with", className: "min-w-32", cell: (share) => <ShareHolder share={share} name={nameOf(share.actor)} /> },
    { header: "Access", sort: "action", className: "min-w-44", cell: ({ permission }) => <PermissionString value={permission} model={snapshot.model} reading="below" /> },
    { header: "Note", hideBelow: "lg", className: "max-w-64", cell: ({ description }) => <span className="line-clamp-2 wrap-anywhere text-muted">{description ?? <Blank />}</span> },
    { header: "Tenant", sort: "tenant", hideBelow: "md", cell: ({ tenant }) => <Tenant name={tenant} /> },
    { header: "Expires", sort: "expiresAt", cell: ({ expiresAt }) => <Expiry value={expiresAt} /> },
    { header: "", cell: (share) => <ShareMenu share={share} name={nameOf(share.actor)} /> },
  ];
  const button = <ShareButton resource={of.resource} recordKey={of.key} holders={holders} />;
  // The list of all shares and a record's page have this button in their headers.
  const needsButton = filters.length > 0 && of.key === undefined && shares.length > 0;
  return (
    <DataTable
      label="shares"
      listing={{ ...listing, rows: shares }}
      columns={columns.filter((column) => column !== false)}
      rowName={(share) => `${share.permission} of ${holderName(share, nameOf(share.actor))}`}
      toolbar={needsButton && button}
      bulkActions={<SelectedShares />}
      empty={
        <EmptyState icon={<Share2 />} title={of.key === undefined ? "No shares yet" : "Not shared with anyone"} action={button}>
          A share gives an actor or a group access to one record, such as one document, without a role.
        </EmptyState>
      }
    />
  );
}

function SharedRecord({ share, snapshot }: { share: ShareRow; snapshot: Snapshot }): ReactNode {
  const { resource: name, instanceId } = parsePermission(share.permission);
  const key = instanceId ?? "*";
  const resource = snapshot.model.resources.get(name);
  const title = resource && recordTitle(knownRecord(snapshot, resource, key));
  return (
    <>
      {resource ? <NameLink href={links.record(name, key)}>{title ?? key}</NameLink> : <span className="font-medium wrap-anywhere">{key}</span>}
      <span className="block text-xs wrap-anywhere text-muted">{resource ? name : "any resource"}{title && ` ${key}`}</span>
    </>
  );
}
