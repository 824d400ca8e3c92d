import clsx from "clsx";
import { Network } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { links } from "@/components/shell/links";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { formatCount, plural } from "@/components/ui/format";
import type { Snapshot } from "@/lib/policy/snapshot";
import { parentsOf, withAncestors, withDescendants } from "../lineage";
import { layOut } from "./layout";

/** The layout can't pause for checks to be answered, and its time grows quickly with the arrows. */
const most = { roles: 60, arrows: 120 };

/** What `focus` inherits and what inherits it, or with no focus every role that inherits or is inherited. */
export function InheritanceGraph({ snapshot, focus }: { snapshot: Snapshot; focus?: string }): ReactNode {
  const related = focus === undefined ? Array.from(snapshot.all("inheritance"), ({ role, parent }) => [parent, role]).flat() : [...withAncestors(snapshot, [focus]), ...withDescendants(snapshot, focus)];
  const all = [...new Set(related)];
  if (all.length < 2) {
    return (
      <Card>
        <EmptyState icon={<Network />} title={focus === undefined ? "No role inherits another" : "This role stands alone"}>
          A role that inherits another has all of its grants too. Choose them under “Inherits”, with a role’s permissions.
        </EmptyState>
      </Card>
    );
  }
  const drawn = asManyAsFit(snapshot, all);
  const { width, height, boxes, arrows } = layOut(drawn, (role) => parentsOf(snapshot, role));
  return (
    <figure className="flex flex-col gap-2">
      <div tabIndex={0} role="group" aria-label="Inheritance graph" className="overflow-auto rounded-lg border bg-subtle p-6">
        <div style={{ width, height }} className="relative mx-auto">
          <svg aria-hidden width={width} height={height} className="absolute fill-none stroke-muted/70">
            <marker id="arrowhead" markerWidth="8" markerHeight="8" refY="4" orient="auto" markerUnits="userSpaceOnUse"><path d="M0,0.5 6,4 0,7.5z" className="fill-muted stroke-none" /></marker>
            {arrows.map((arrow, i) => <path key={i} d={arrow} strokeWidth={1.25} markerEnd="url(#arrowhead)" />)}
          </svg>
          {boxes.map(({ role, ...place }) => (
            <Link
              key={role}
              href={links.role(role)}
              prefetch={false}
              title={role}
              style={place}
              aria-current={role === focus || undefined}
              className={clsx("absolute flex flex-col justify-center rounded-lg border px-3 shadow-control hover:border-accent", role === focus ? "border-accent bg-accent-soft" : "border-line-strong bg-raised")}
            >
              <span className="truncate font-medium">{role}</span>
              <span className="text-xs text-muted">{plural(snapshot.where("permission", "role", role).length, "grant")}</span>
              {parentsOf(snapshot, role).length > 0 && <span className="sr-only">Inherits {parentsOf(snapshot, role).join(", ")}</span>}
            </Link>
          ))}
        </div>
      </div>
      <figcaption className="px-1 text-xs text-muted">
        An arrow points to the role that is inherited.
        {drawn.length < all.length && ` Only ${formatCount(drawn.length)} of these ${plural(all.length, "role")} are drawn. Each role’s page has its own graph.`}
      </figcaption>
    </figure>
  );
}

function asManyAsFit(snapshot: Snapshot, roles: readonly string[]): string[] {
  const drawn = new Set(roles.slice(0, most.roles));
  const arrowCount = (): number => [...drawn].flatMap((role) => parentsOf(snapshot, role).filter((parent) => drawn.has(parent))).length;
  while (arrowCount() > most.arrows) drawn.delete(roles[drawn.size - 1] as string);
  return [...drawn];
}
