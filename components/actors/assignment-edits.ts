import { adding, changing, type Edit } from "@/components/save/edits";
import { newId, pairId, type AssignmentRow, type MembershipRow } from "@/lib/policy/rows";
import type { Holder } from "./holder";

export type Terms = Pick<AssignmentRow, "tenant" | "expiresAt">;

/** A holder who already has the role in that tenant gets the new expiry, rather than a second assignment that would outlive it. */
export function assigning(holders: readonly Holder[], roles: readonly string[], terms: Terms, held: readonly AssignmentRow[] = []): Edit[] {
  return holders.flatMap(({ kind, id }) => roles.flatMap((role) => {
    const same = held.filter((row) => row[kind] === id && row.role === role && row.tenant === terms.tenant);
    if (same.length > 0) return same.map((row) => changing("assignment", row, terms));
    return [adding("assignment", { id: newId(), role, actor: kind === "actor" ? id : null, group: kind === "group" ? id : null, ...terms })];
  }));
}

export const membershipsOf = (actors: readonly string[], groups: readonly string[]): MembershipRow[] =>
  actors.flatMap((actor) => groups.map((group) => ({ id: pairId(actor, group), actor, group })));
