import clsx from "clsx";
import { Clock } from "lucide-react";
import type { ReactNode } from "react";
import { links } from "@/components/shell/links";
import { Badge } from "@/components/ui/badge";
import { Blank } from "@/components/ui/description-list";
import { formatCount } from "@/components/ui/format";
import { NameLink } from "@/components/ui/link";
import type { AssignmentRow } from "@/lib/policy/rows";

/** The first few of a list, and how many more there are. */
export function Chips<Item>({ items, most = 3, chip }: { items: readonly Item[]; most?: number; chip: (item: Item) => ReactNode }): ReactNode {
  if (items.length === 0) return <Blank />;
  return (
    <span className="flex min-w-0 flex-wrap gap-1">
      {items.slice(0, most).map((item, i) => <Badge key={i} className="min-h-6">{chip(item)}</Badge>)}
      {items.length > most && <Badge className="min-h-6">+{formatCount(items.length - most)}</Badge>}
    </span>
  );
}

export function RoleChips({ assignments, now, most }: { assignments: readonly AssignmentRow[]; now: number; most?: number }): ReactNode {
  function chip({ role, tenant, expiresAt }: AssignmentRow): ReactNode {
    const expired = expiresAt !== null && Date.parse(expiresAt) <= now;
    return (
      <>
        <NameLink href={links.role(role)} className={clsx(expired && "text-muted! line-through")}>{role}</NameLink>
        {tenant !== null && <span className="font-normal wrap-anywhere">in {tenant}</span>}
        {expired ? <span className="font-normal">expired</span> : expiresAt !== null && <Clock role="img" aria-label={`until ${expiresAt.slice(0, 10)}`} />}
      </>
    );
  }
  return <Chips items={assignments} most={most} chip={chip} />;
}

export function GroupChips({ groups, most }: { groups: readonly string[]; most?: number }): ReactNode {
  return <Chips items={groups} most={most} chip={(group) => <NameLink href={links.group(group)}>{group}</NameLink>} />;
}
