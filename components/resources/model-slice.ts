import type { ModelDefinition, ResourceDefinition } from "@/lib/engine/definitions";
import type { Snapshot } from "@/lib/policy/snapshot";
import type { Stored } from "./values/use-stored";

/** As much of the model as an editor needs to compile these resources in the browser: they, their domain, and the shapes that their relations reach. */
export function packModel({ model }: Snapshot, names: readonly string[], domain: string | null): string {
  const whole = new Set(names);
  const reached = new Set(names);
  const resources: [string, ResourceDefinition][] = [];
  for (const name of reached) {
    const resource = model.resources.get(name);
    if (!resource) continue;
    for (const { kind, target } of resource.shape.relations.values()) if (kind === "join") reached.add(target.name);
    const { table, primaryKey, instanceKey, attributes, relations } = resource.definition;
    resources.push([name, whole.has(name) ? resource.definition : { table, primaryKey, instanceKey, attributes, relations }]);
  }
  const domains = Object.entries(model.definition.domains ?? {}).filter(([name]) => name === domain);
  return JSON.stringify({ domains: Object.fromEntries(domains), resources: Object.fromEntries(resources) } satisfies ModelDefinition);
}

/** A known record for a preview to start from. */
export function firstRecord(snapshot: Snapshot, resource: string): Stored | null {
  const [row] = snapshot.where("record", "resource", resource);
  return row ? { id: row.key, values: row.values } : null;
}
