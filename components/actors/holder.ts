import { plural } from "@/components/ui/format";
import type { Holding } from "@/lib/policy/rows";

/** An actor or a group: what roles are assigned to. */
export interface Holder {
  kind: "actor" | "group";
  id: string;
  name?: string | null;
}

export const holderOf = ({ actor, group }: Holding): Holder => (actor === null ? { kind: "group", id: group ?? "" } : { kind: "actor", id: actor });

/** "Ada Quill", "3 actors", "5 actors and groups". */
export function holderWords(holders: readonly Holder[]): string {
  const [first] = holders;
  if (first && holders.length === 1) return first.name || first.id;
  return holders.every(({ kind }) => kind === first?.kind) ? plural(holders.length, first?.kind ?? "actor") : `${holders.length} actors and groups`;
}
