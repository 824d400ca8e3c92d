import { GrantSet, type Grant } from "@/lib/engine/grant-set";
import type { Model } from "@/lib/engine/model";
import { matchesAction, type Permission } from "@/lib/engine/permission";
import { mismatchOf } from "@/lib/engine/term";
import type { WholeRole } from "../packed-roles";
import { roleAccess, type RoleAccess } from "../role-access";
import { everyRecord, limitOf, modeOf } from "./cell-choices";
import { isOfCell, type Cell, type Line, type LineReader } from "./grant-text";

/** What the role would hold if it were saved now. An inherited grant's `source` is the role that it comes from. */
export interface HeldGrants {
  model: Model;
  own: GrantSet;
  inherited: GrantSet;
}

const grantsIn = (lines: readonly Line[], source: string | null): Grant[] =>
  lines.flatMap(({ string, permission }) => (permission ? { string, permission, source, description: null, metadata: null } : []));

export const ownGrants = (lines: readonly Line[]): GrantSet => new GrantSet(grantsIn(lines, null));

export function inheritedGrants(ancestors: readonly WholeRole[], read: LineReader): GrantSet {
  return new GrantSet(ancestors.flatMap(({ row, permissions }) => grantsIn(read(permissions.map(({ string }) => string).join("\n")), row.id)));
}

export interface CellState extends RoleAccess {
  /** The grants that this role writes for just this cell. */
  own: Permission[];
  /** The rest of those that bear on it. */
  others: Grant[];
}

export function cellState(held: HeldGrants, cell: Cell): CellState {
  const action = held.model.resources.get(cell.resource)?.action(cell.action);
  const sets = [held.own, held.inherited];
  const bearing = sets.flatMap((set) => set.on(action?.routes.map(({ resource }) => resource.name) ?? [cell.resource])).filter(({ permission }) =>
    action ? action.routes.some((route) => mismatchOf(permission, action, route) === null) : permission.instanceId === null && matchesAction(permission.action, cell.action),
  );
  const isOwn = ({ source, permission }: Grant): boolean => source === null && isOfCell(permission, cell);
  return {
    ...(action ? roleAccess(sets, action) : wildcardAccess(bearing.map(({ permission }) => permission))),
    own: bearing.filter(isOwn).map(({ permission }) => permission),
    others: bearing.filter((grant) => !isOwn(grant)),
  };
}

/** A wildcard's cell stands for no one decision, so it shows what its grants say. The cells that it reaches show their effect. */
function wildcardAccess(grants: readonly Permission[]): RoleAccess {
  const limits = [...new Set(grants.filter((grant) => limitOf(grant) !== everyRecord).map((grant) => `${grant.deny ? "not " : ""}${limitOf(grant)}`))];
  const unlimited = grants.filter((grant) => limitOf(grant) === everyRecord);
  if (modeOf(unlimited) === "deny") return { access: "denied", limits: [] };
  if (grants.every(({ deny }) => deny)) return { access: "none", limits };
  return unlimited.length > 0 && !grants.some(({ deny }) => deny) ? { access: "allowed", limits: [] } : { access: "conditional", limits };
}
