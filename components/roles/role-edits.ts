import { adding, type Edit } from "@/components/save/edits";
import { newId, pairId, type InheritanceRow } from "@/lib/policy/rows";
import type { WholeRole } from "./packed-roles";

export const inheritanceOf = (role: string, parent: string): InheritanceRow => ({ id: pairId(role, parent), role, parent });

/** A new role, with the grants and parents of `original` if there is one. */
export function creationOf(id: string, description: string, original?: WholeRole): Edit[] {
  return [
    adding("role", { id, description: description.trim() || null }),
    ...(original?.parents ?? []).map((parent) => adding("inheritance", inheritanceOf(id, parent))),
    ...(original?.permissions ?? []).map((row) => adding("permission", { ...row, id: newId(), role: id })),
  ];
}
