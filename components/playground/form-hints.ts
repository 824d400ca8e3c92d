import type { Fields } from "@/lib/base/json";
import { inputsOf, type Wanted } from "@/lib/engine/needs";
import { knownRecord } from "@/lib/policy/known-records";
import type { Snapshot } from "@/lib/policy/snapshot";
import type { RequestTexts } from "./request";

/** What the form can offer, once it knows the resource. */
export interface FormHints {
  actions: string[];
  /** The chosen action may involve no record. */
  isGeneric: boolean;
  /** The values of the known record with the chosen id. */
  known: Fields | null;
  /** The names that the resource's scopes read. */
  reads: Record<"record" | "context" | "arguments", string[]>;
}

const pathsIn = (wanted: Wanted | undefined): string[] => [...(wanted ?? [])].flatMap(([name, inner]) => (inner?.size ? pathsIn(inner).map((path) => `${name}.${path}`) : [name]));

export function hintsFor(snapshot: Snapshot, { resource: name = "", action = "", id }: RequestTexts): FormHints {
  const resource = snapshot.model.resources.get(name);
  const inputs = resource && inputsOf(resource);
  return {
    actions: [...(resource?.actions.keys() ?? [])],
    isGeneric: resource?.actions.get(action) === "action",
    known: (resource && id && knownRecord(snapshot, resource, id)?.values) || null,
    reads: { record: pathsIn(inputs?.record), context: pathsIn(inputs?.context), arguments: pathsIn(inputs?.arguments) },
  };
}
