import type { ReactNode } from "react";
import { KindIcon } from "@/components/picker/choice-label";
import { links, type Query } from "@/components/shell/links";
import { NameLink } from "@/components/ui/link";
import type { Snapshot } from "@/lib/policy/snapshot";
import type { Holder } from "./holder";

export function HolderLink({ snapshot, holder: { kind, id }, query }: { snapshot: Snapshot; holder: Holder; query?: Query }): ReactNode {
  return (
    <span className="inline-flex min-w-0 items-center gap-1.5 align-top">
      <KindIcon kind={kind} />
      <NameLink href={links[kind](id, query)}>{(kind === "actor" && snapshot.get("actor", id)?.name) || id}</NameLink>
    </span>
  );
}
