import type { Snapshot } from "@/lib/policy/snapshot";
import { writeDocument } from "@/lib/policy/text/write";

/** A first test to edit, in the policy's own names. */
export function starterFor(snapshot: Snapshot): string {
  const [resource] = snapshot.model.resources.values();
  const [action = "read"] = resource?.actions.keys() ?? [];
  const name = resource?.name ?? "post";
  const file = {
    resource: name,
    actors: { reader: { permissions: [`${name}:*:${action}:always`] }, guest: { roles: [] } },
    tests: [
      { name: `A reader can ${action}`, assert_can: { actor: "reader", action } },
      { name: `A guest cannot ${action}`, assert_cannot: { actor: "guest", action } },
    ],
  };
  return `# An actor is one of those below, or the id of a stored actor.\n${[...writeDocument(file, "yaml")].join("")}`;
}
