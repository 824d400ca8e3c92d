import type { Fields } from "../../base/json";
import type { Action, Route } from "../../engine/action";
import { noTerms } from "../../engine/grant-set";
import { idOf } from "../../engine/term";
import { readerOf } from "../../expr/read";
import { roleGrants } from "../grant-sets";
import type { AssignmentRow, Kind, Row, ShareRow } from "../rows";
import type { Snapshot } from "../snapshot";

/** Whether a share can bear by this route. It reads only the resource and the id, which is far quicker than parsing, and says yes when in doubt. */
function shareTest(route: Route, records: readonly Fields[]): (permission: string) => boolean {
  const prefix = `${route.resource.name}:`;
  const keys = records.map((record) => readerOf(route.key)(record));
  const isAnyId = keys.length === 0 || keys.some((key) => key === undefined || key === null);
  return (permission) => {
    const start = permission.startsWith("!") ? 1 : 0;
    if (!permission.startsWith(prefix, start)) return permission.startsWith("*", start);
    if (isAnyId) return true;
    const instanceId = permission.slice(start + prefix.length, permission.indexOf(":", start + prefix.length));
    return instanceId === "*" || instanceId.includes("%") || keys.includes(idOf({ instanceId }, route));
  };
}

function bearingRoles(snapshot: Snapshot, action: Action): (role: string) => boolean {
  const known = new Map<string, boolean>();
  return (role) => {
    let bears = known.get(role);
    if (bears !== undefined) return bears;
    const lineage = new Set([role]);
    for (const each of lineage) {
      const rows = known.get(each) === false ? null : snapshot.where("permission", "role", each);
      if (!rows) continue;
      bears = known.get(each) ?? (rows.length > 0 && roleGrants(each, rows).termsFor(action) !== noTerms);
      if (bears) break;
      for (const { parent } of snapshot.where("inheritance", "role", each)) lineage.add(parent);
    }
    for (const each of bears ? [role] : lineage) known.set(each, bears ?? false);
    return bears ?? false;
  };
}

/**
 * The policy without the assignments and shares that can't bear on an action, or on these records if any are given.
 * A decision comes out the same on it, and a pass over every actor needn't compile a million shares.
 */
export function bearingPart(snapshot: Snapshot, action: Action, records: readonly Fields[]): Pick<Snapshot, "get" | "where"> {
  const shareTests = action.routes.map((route) => shareTest(route, records));
  const roleBears = bearingRoles(snapshot, action);
  const tests: Partial<Record<Kind, (row: Row) => boolean>> = {
    share: (row) => shareTests.some((test) => test((row as ShareRow).permission)),
    assignment: (row) => roleBears((row as AssignmentRow).role),
  };
  // A group's rows keep their identity, so that they are compiled once for all of its members.
  const ofGroups = new Map<readonly Row[], readonly Row[]>();
  return {
    get: (kind, id) => snapshot.get(kind, id),
    where(kind, member, id) {
      const rows = snapshot.where(kind, member, id);
      const test = tests[kind];
      if (!test || rows.length === 0) return rows;
      if (member !== "group") return rows.filter(test);
      if (!ofGroups.has(rows)) ofGroups.set(rows, rows.filter(test));
      return ofGroups.get(rows) as typeof rows;
    },
  };
}
