import { parsePermission } from "@/lib/engine/permission";
import type { Snapshot } from "@/lib/policy/snapshot";

export type GrantPart = "action" | "scope" | "fieldGroup";

/** How many of the roles' grants on these resources, or on `*`, name each action, scope or field group. */
export function usageOf(snapshot: Snapshot, resources: readonly string[], part: GrantPart): Map<string, number> {
  const among = new Set([...resources, "*"]);
  const counts = new Map<string, number>();
  for (const { string } of snapshot.all("permission")) {
    const name = among.has(string.slice(Number(string.startsWith("!")), string.indexOf(":"))) ? parsePermission(string)[part] : null;
    if (name !== null) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return counts;
}
