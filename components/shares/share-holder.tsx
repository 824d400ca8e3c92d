import type { ReactNode } from "react";
import { KindIcon } from "@/components/picker/choice-label";
import { links } from "@/components/shell/links";
import { NameLink } from "@/components/ui/link";
import type { Holding } from "@/lib/policy/rows";

export const holderName = ({ actor, group }: Holding, name: string | null): string => name || (actor ?? group ?? "");

/** `name` is the actor's. */
export function ShareHolder({ share, name, target }: { share: Holding; name: string | null; target?: "_blank" }): ReactNode {
  const [kind, id] = share.actor === null ? (["group", share.group ?? ""] as const) : (["actor", share.actor] as const);
  return (
    <span className="flex min-w-0 items-center gap-2">
      <KindIcon kind={kind} />
      <NameLink href={links[kind](id)} title={`${kind} ${id}`} target={target}>{holderName(share, name)}</NameLink>
    </span>
  );
}
