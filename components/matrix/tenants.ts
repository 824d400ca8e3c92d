import { inSlices, type Work } from "@/lib/base/work";
import { heldBy } from "@/lib/policy/holdings";
import type { Snapshot } from "@/lib/policy/snapshot";
import type { Moment } from "@/lib/store/history/past";

const mostOffered = 20;
const cache = new WeakMap<Snapshot, Promise<string[]>>();

function* search(snapshot: Snapshot): Work<string[]> {
  const found = new Set<string>();
  for (const kind of ["assignment", "share"] as const) {
    for (const { tenant } of snapshot.all(kind)) {
      if (tenant !== null && found.add(tenant).size > mostOffered) return [];
      yield;
    }
  }
  return [...found].sort();
}

/** The tenants that assignments and shares name, if they are few enough to choose from. A tenant is only a name: no table lists them. */
function tenantsIn(snapshot: Snapshot): Promise<string[]> {
  const tenants = cache.get(snapshot) ?? inSlices(search(snapshot));
  cache.set(snapshot, tenants);
  return tenants;
}

/** The tenants in which these actors hold something, and then the policy's others. */
export async function tenantChoices({ snapshot, now }: Moment, actors: readonly string[]): Promise<string[]> {
  const held = actors.flatMap((actor) => heldBy(snapshot, actor, now).holdings.flatMap(({ tenant, expired }) => (tenant === null || expired ? [] : [tenant])).sort());
  return [...new Set([...held, ...(await tenantsIn(snapshot))])].slice(0, 100);
}
