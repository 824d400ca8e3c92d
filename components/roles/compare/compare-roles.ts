import type { Access } from "@/components/ui/access-mark";
import { sameJson } from "@/lib/base/json";
import type { Work } from "@/lib/base/work";
import type { Action } from "@/lib/engine/action";
import { roleGrants } from "@/lib/policy/grant-sets";
import type { Snapshot } from "@/lib/policy/snapshot";
import { withAncestors } from "../lineage";
import { roleAccess } from "../role-access";

export interface Difference {
  id: string;
  resource: string;
  action: string;
  first: Access;
  second: Access;
  limits: Record<"first" | "second", string[]>;
}

/** Compares what two roles give, not how that is written. `alike` counts the actions that both allow or deny in the same way. */
export function* compareRoles(snapshot: Snapshot, a: string, b: string): Work<{ differences: Difference[]; alike: number }> {
  const [firstSets = [], secondSets = []] = [a, b].map((role) => withAncestors(snapshot, [role]).map((each) => roleGrants(each, snapshot.where("permission", "role", each))));
  const differences: Difference[] = [];
  let alike = 0;
  for (const resource of [...snapshot.model.resources.values()].sort((x, y) => (x.name < y.name ? -1 : 1))) {
    for (const name of resource.actions.keys()) {
      const action = resource.action(name) as Action;
      const [first, second] = [roleAccess(firstSets, action), roleAccess(secondSets, action)];
      if (!sameJson(first, second)) {
        const limits = { first: first.limits, second: second.limits };
        differences.push({ id: `${resource.name}:${name}`, resource: resource.name, action: name, first: first.access, second: second.access, limits });
      } else if (first.access !== "none") alike++;
      yield;
    }
  }
  return { differences, alike };
}
