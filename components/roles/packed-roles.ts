import type { JsonObject } from "@/lib/base/json";
import type { PermissionRow, RoleRow } from "@/lib/policy/rows";
import type { Snapshot } from "@/lib/policy/snapshot";
import { parentsOf, withAncestors } from "./lineage";

export interface WholeRole {
  row: RoleRow;
  parents: readonly string[];
  permissions: readonly PermissionRow[];
}

type PackedGrant = [id: string, string: string, description?: string | null, metadata?: JsonObject | null];
type PackedRole = [row: RoleRow, parents: string[], grants: PackedGrant[]];

/** The roles and all that they inherit, for the browser. React sends one long string far faster than ten thousand rows. */
export function packRoles(snapshot: Snapshot, ids: readonly string[]): string {
  const roles = withAncestors(snapshot, ids).flatMap((role): PackedRole[] => {
    const row = snapshot.get("role", role);
    return row ? [[row, parentsOf(snapshot, role), snapshot.where("permission", "role", role).map(packGrant)]] : [];
  });
  return JSON.stringify(roles);
}

const packGrant = ({ id, string, description, metadata }: PermissionRow): PackedGrant => (description === null && metadata === null ? [id, string] : [id, string, description, metadata]);

export function unpackRoles(packed: string): Map<string, WholeRole> {
  return new Map((JSON.parse(packed) as PackedRole[]).map(([row, parents, grants]) => {
    const permissions = grants.map(([id, string, description = null, metadata = null]) => ({ id, role: row.id, string, description, metadata }));
    return [row.id, { row, parents, permissions }];
  }));
}
