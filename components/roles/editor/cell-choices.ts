import { isUnconditional, type Permission } from "@/lib/engine/permission";
import type { Cell } from "./grant-text";

// What each control of a cell does to that cell's own grants.

export type Mode = "none" | "allow" | "deny";

export const everyRecord = "always";

/** The scope that limits a grant, or `everyRecord`. A plain deny ignores its scope. */
export const limitOf = ({ deny, conditional, scope }: Permission): string => ((deny && !conditional) || isUnconditional(scope) ? everyRecord : (scope as string));

const blocksAll = (grant: Permission): boolean => grant.deny && limitOf(grant) === everyRecord;

export function modeOf(grants: readonly Permission[]): Mode {
  if (grants.length === 0) return "none";
  return grants.some(blocksAll) || grants.every(({ deny }) => deny) ? "deny" : "allow";
}

function grantOf(cell: Cell, deny: boolean, scope: string, fieldGroup: string | null = null): Permission {
  return { deny, resource: cell.resource, instanceId: null, action: cell.action, scope, conditional: deny && scope !== everyRecord, fieldGroup };
}

export function withMode(grants: readonly Permission[], cell: Cell, mode: Mode): Permission[] {
  if (mode !== "allow") return mode === "deny" ? [grantOf(cell, true, everyRecord)] : [];
  const kept = grants.filter((grant) => !blocksAll(grant));
  return kept.some(({ deny }) => !deny) ? kept : [grantOf(cell, false, everyRecord), ...kept];
}

/**
 * Ticks or unticks a scope among the cell's allows or denies. "All records" and the scopes replace each other, unless a field group
 * makes both worth having. Unticking the last one leaves nothing, so a click never widens an allow by surprise.
 */
export function withScope(grants: readonly Permission[], cell: Cell, deny: boolean, scope: string, ticked: boolean): Permission[] {
  if (!ticked) return grants.filter((grant) => grant.deny !== deny || limitOf(grant) !== scope);
  const replaced = (grant: Permission): boolean => grant.deny === deny && grant.fieldGroup === null && (scope === everyRecord || limitOf(grant) === everyRecord);
  // A field group on the cell's other allows carries over, or ticking a scope would open every field.
  const allows = grants.filter((grant) => !grant.deny);
  const fieldGroup = !deny && allows.every((grant) => grant.fieldGroup !== null) ? allows[0]?.fieldGroup : null;
  return [...grants.filter((grant) => !replaced(grant)), grantOf(cell, deny, scope, fieldGroup)];
}

export const withFieldGroup = (grants: readonly Permission[], changed: Permission, fieldGroup: string | null): Permission[] =>
  grants.map((grant) => (grant === changed ? { ...grant, fieldGroup } : grant));
