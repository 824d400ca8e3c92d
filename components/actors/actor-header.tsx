import type { ReactNode } from "react";
import { links } from "@/components/shell/links";
import { Badge } from "@/components/ui/badge";
import { PageHeader } from "@/components/ui/page-header";
import { valueText } from "@/lib/policy/describe-row";
import type { ActorRow } from "@/lib/policy/rows";
import type { Moment } from "@/lib/store/history/past";
import { ActorMenu } from "./actor-actions";
import { Chips, GroupChips, RoleChips } from "./chips";

/** Who the actor is, and what it holds, at the moment that the page shows. */
export function ActorHeader({ actor, moment: { snapshot, now }, editable }: { actor: ActorRow; moment: Moment; editable: boolean }): ReactNode {
  const { id, name, type, disabled } = actor;
  const assignments = snapshot.where("assignment", "actor", id);
  const groups = snapshot.where("membership", "actor", id).map(({ group }) => group);
  const attributes = Object.entries(snapshot.get("actor", id)?.attributes ?? {});
  const attribute = ([key, value]: [string, unknown]): ReactNode => <span className="max-w-56 truncate font-normal">{key} <span className="font-medium text-ink">{valueText(value)}</span></span>;
  const facts = [
    { label: "Roles", count: assignments.length, value: <RoleChips assignments={assignments} now={now} /> },
    { label: "Groups", count: groups.length, value: <GroupChips groups={groups} /> },
    { label: "Attributes", count: attributes.length, value: <Chips items={attributes} chip={attribute} /> },
  ].filter(({ count }) => count > 0);
  return (
    <>
      <PageHeader
        title={name || id}
        breadcrumb={[{ label: "Actors", href: links.actors }]}
        badges={<>{name && <Badge mono>{id}</Badge>}{type !== "user" && <Badge>{type}</Badge>}{disabled && <Badge tone="warning">Disabled</Badge>}</>}
        actions={editable && <ActorMenu actor={actor} onPage />}
      />
      {facts.length > 0 && (
        <dl className="-mt-3 mb-3 flex flex-wrap gap-x-6 gap-y-1.5">
          {facts.map(({ label, value }) => <div key={label} className="flex min-w-0 gap-2"><dt className="text-xs leading-6 text-muted">{label}</dt><dd className="min-w-0">{value}</dd></div>)}
        </dl>
      )}
    </>
  );
}
