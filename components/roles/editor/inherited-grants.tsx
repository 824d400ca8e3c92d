import { memo, type ReactNode } from "react";
import { PermissionString } from "@/components/permission/permission-string";
import { links } from "@/components/shell/links";
import { Card } from "@/components/ui/card";
import { formatCount, plural } from "@/components/ui/format";
import { NameLink, TextLink } from "@/components/ui/link";
import type { Model } from "@/lib/engine/model";
import type { WholeRole } from "../packed-roles";

const most = 12;

export const InheritedGrants = memo(function InheritedGrants({ ancestors, model }: { ancestors: readonly WholeRole[]; model: Model }): ReactNode {
  return (
    <Card flush className="divide-y">
      {ancestors.map(({ row: { id }, permissions }) => (
        <div key={id} className="grid gap-x-6 gap-y-1.5 px-3 py-2.5 sm:grid-cols-[11rem_minmax(0,1fr)]">
          <div className="min-w-0">
            <NameLink href={links.role(id)}>{id}</NameLink>
            <p className="text-xs text-muted">{plural(permissions.length, "grant")}</p>
          </div>
          <ul className="flex min-w-0 flex-col gap-1">
            {permissions.slice(0, most).map((row) => <li key={row.id}><PermissionString value={row.string} model={model} /></li>)}
            {permissions.length > most && <li><TextLink href={links.role(id)}>and {formatCount(permissions.length - most)} more</TextLink></li>}
          </ul>
        </div>
      ))}
    </Card>
  );
});
