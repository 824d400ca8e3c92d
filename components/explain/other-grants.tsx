import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { PermissionString } from "@/components/permission/permission-string";
import { formatCount, plural } from "@/components/ui/format";
import { Prose } from "@/components/ui/prose";
import { isAboutSomethingElse, type EvaluatedPermission } from "@/lib/engine/explain-grants";
import { GrantPath } from "./grant-path";
import { Part } from "./part";

const nearMissesShown = 8;

const nearMissesIn = (grants: readonly EvaluatedPermission[]): EvaluatedPermission[] => grants.filter((grant) => !isAboutSomethingElse(grant)).slice(0, nearMissesShown);

/** Grants for this action that were left out: they have expired, or are for another tenant or record. */
export function NearMisses({ grants }: { grants: readonly EvaluatedPermission[] }): ReactNode {
  const near = nearMissesIn(grants);
  return near.length > 0 && <Part title="Grants that don’t count here"><GrantList grants={near} /></Part>;
}

export function UnrelatedGrants({ grants, omitted }: { grants: readonly EvaluatedPermission[]; omitted: number }): ReactNode {
  const near = nearMissesIn(grants);
  const rest = grants.filter((grant) => !near.includes(grant));
  if (rest.length + omitted === 0) return null;
  return (
    <details className="group">
      <summary className="flex w-fit list-none items-center gap-1 rounded-xs text-muted hover:text-ink">
        <ChevronRight aria-hidden className="size-3.5 group-open:rotate-90" />
        {plural(rest.length + omitted, "other grant")} that didn’t match
      </summary>
      <div className="mt-2 flex flex-col gap-2">
        {rest.length > 0 && <GrantList grants={rest} />}
        {omitted > 0 && <p className="text-xs text-muted">And {formatCount(omitted)} more, which say no more about this decision.</p>}
      </div>
    </details>
  );
}

function GrantList({ grants }: { grants: readonly EvaluatedPermission[] }): ReactNode {
  return (
    <ul className="divide-y rounded-lg border">
      {grants.map((grant, i) => (
        <li key={i} className="px-3 py-2">
          <div className="flex flex-wrap items-baseline justify-between gap-x-3">
            <PermissionString value={grant.permission} reading="hidden" />
            <span className="text-xs"><Prose>{grant.reason}</Prose></span>
          </div>
          <GrantPath grant={grant} />
        </li>
      ))}
    </ul>
  );
}
