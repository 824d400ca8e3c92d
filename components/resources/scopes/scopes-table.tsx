import { Funnel, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { SearchParams } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { DataTable, type Column } from "@/components/table/data-table";
import { listRows } from "@/components/table/list-rows";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { NameLink } from "@/components/ui/link";
import { Prose } from "@/components/ui/prose";
import { own } from "@/lib/base/json";
import type { Resource } from "@/lib/engine/resource";
import type { ScopeBody } from "@/lib/policy/rows";
import type { Snapshot } from "@/lib/policy/snapshot";
import { defineTable } from "@/lib/store/search/table";
import { NameBadges } from "../name-badges";
import { TabIntro } from "../tab-intro";
import { usageOf } from "../usage";
import { UsageLink } from "../usage-link";
import { DeleteScope } from "./delete-scope";
import { whyUnavailable } from "./lacking";
import { scopeBodyOf, scopesHref, type ScopeOwner } from "./scope-form";

type Listed = ScopeBody & { domain: string | null };

const table = defineTable({
  name: "scopes",
  key: "name",
  fields: { name: "string", description: "string?", where: "string?", write: "string?", inherits: "string[]", external: "boolean", domain: "string?" },
  words: ["name", "description", "where"],
  read: (row) => row,
});

/** A domain's scopes, or a resource's own and then those of its domain that it doesn't replace. */
function scopesListed(snapshot: Snapshot, { kind, id }: ScopeOwner): Listed[] {
  const domain = kind === "domain" ? id : snapshot.get("resource", id)?.domain;
  const owned = kind === "domain" ? [] : snapshot.where("scope", "resource", id).map((row) => ({ ...row, domain: null }));
  return [...owned, ...(domain ? snapshot.where("domainScope", "domain", domain) : []).filter(({ name }) => !owned.some((row) => row.name === name))];
}

export function ScopesTable({ snapshot, owner, resources, query }: { snapshot: Snapshot; owner: ScopeOwner; resources: readonly Resource[]; query: SearchParams }): ReactNode {
  const resource = owner.kind === "resource" ? resources[0] : undefined;
  const usage = usageOf(snapshot, resources.map(({ name }) => name), "scope");
  const hrefOf = ({ name, domain }: Listed): string => scopesHref(domain === null ? owner : { kind: "domain", id: domain }, { scope: name });
  const isBorrowed = ({ domain }: Listed): boolean => resource !== undefined && domain !== null;

  function lack({ name, domain }: Listed): ReactNode {
    if (!resource || resource.scopes.has(name)) return null;
    const shared = own(snapshot.model.definition.domains ?? {}, domain ?? "")?.scopes ?? {};
    return <span className="block text-xs text-warning"><Prose>{`Not available: ${whyUnavailable(name, shared, resource)}`}</Prose></span>;
  }

  const reach: Column<Listed> = {
    header: "Reaches",
    hideBelow: "md",
    cell: ({ name }) => <NameBadges most={3} names={resources.filter(({ scopes }) => scopes.get(name)?.domain).map((each) => each.name)} />,
  };
  const columns: Column<Listed>[] = [
    {
      header: "Scope",
      sort: "name",
      className: "min-w-32",
      cell: (row) => (
        <>
          <NameLink href={hrefOf(row)}>{row.name}</NameLink> {isBorrowed(row) && <Badge>from {row.domain}</Badge>}
          <span className="line-clamp-2 text-xs wrap-anywhere text-muted">{row.description}</span>
        </>
      ),
    },
    { header: "Condition", cell: (row) => <><ConditionSummary scope={row} />{lack(row)}</> },
    ...(resource ? [] : [reach]),
    { header: "In roles", hideBelow: "sm", cell: ({ name }) => <UsageLink resource={resource?.name ?? null} part="scope" names={[name]} usage={usage} /> },
    { header: "", cell: (row) => !isBorrowed(row) && <DeleteScope owner={owner} scope={scopeBodyOf(row)} place="row" /> },
  ];
  const create = <AdminOnly><ButtonLink variant="primary" href={scopesHref(owner, { new: 1 })}><Plus />New scope</ButtonLink></AdminOnly>;
  const rows = scopesListed(snapshot, owner);
  const about = resource
    ? "A scope is a named condition on a record. A role can allow an action only on the records in a scope."
    : "A scope here reaches every resource of the domain that has the attributes it reads, unless the resource has its own of that name.";
  return (
    <>
      {rows.length > 0 && <TabIntro actions={create}>{about}</TabIntro>}
      <DataTable
        label="scopes"
        listing={listRows(table, rows, query)}
        columns={columns}
        rowId={({ name }) => name}
        rowHref={hrefOf}
        empty={<EmptyState icon={<Funnel />} title="No scopes yet" action={create}>{about}</EmptyState>}
      />
    </>
  );
}

function ConditionSummary({ scope: { where, inherits, write, external } }: { scope: ScopeBody }): ReactNode {
  const code = "line-clamp-3 font-mono text-xs wrap-anywhere";
  return (
    <span className="flex flex-wrap items-center gap-1.5">
      {inherits.map((name) => <Badge key={name} tone="accent">{name}</Badge>)}
      {inherits.length > 0 && (where !== null || external) && <span className="text-xs text-muted">and</span>}
      {external ? <Badge>External</Badge> : (where !== null || inherits.length === 0) && <code className={code}>{where ?? "true"}</code>}
      {write !== null && <><Badge tone="warning">for writes</Badge><code className={code}>{write}</code></>}
    </span>
  );
}
