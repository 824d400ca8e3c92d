import Link from "next/link";
import type { ReactNode } from "react";
import { links } from "@/components/shell/links";
import { formatCount } from "@/components/ui/format";
import type { Snapshot } from "@/lib/policy/snapshot";

const totals = [
  { kind: "actor", label: "Actors", href: links.actors },
  { kind: "group", label: "Groups", href: links.groups },
  { kind: "role", label: "Roles", href: links.roles },
  { kind: "permission", label: "Grants in roles", href: links.roles },
  { kind: "share", label: "Shares", href: links.shares },
  { kind: "resource", label: "Resources", href: links.resources },
] as const;

export function Totals({ snapshot }: { snapshot: Snapshot }): ReactNode {
  return (
    <ul aria-label="Totals" className="grid grid-cols-3 gap-px overflow-hidden rounded-lg border bg-line lg:grid-cols-6">
      {totals.map(({ kind, label, href }) => (
        <li key={kind} className="bg-surface">
          <Link href={href} prefetch={false} className="flex h-full flex-col px-3 py-3 -outline-offset-2 hover:bg-subtle sm:px-4">
            <span className="text-xs text-muted">{label}</span>
            <span className="text-xl font-semibold tracking-tight tabular-nums">{formatCount(snapshot.count(kind))}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
