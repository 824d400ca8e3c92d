import { removing, type Edit } from "@/components/save/edits";
import { readSample } from "@/lib/api/first-start";
import { inSlices, type Work } from "@/lib/base/work";
import { Draft } from "@/lib/policy/draft";
import { loadPolicyText } from "@/lib/policy/file/load";
import type { Row } from "@/lib/policy/rows";
import { Snapshot } from "@/lib/policy/snapshot";

const owners = ["actor", "group", "role", "resource", "domain"] as const;
let parsed: Promise<Snapshot> | undefined;

async function parseSample(): Promise<Snapshot> {
  const draft = new Draft(Snapshot.empty);
  await inSlices(loadPolicyText(draft, await readSample()));
  return draft.snapshot;
}

const labelOf = (row: Row): string | null => ("disabled" in row ? row.name : "description" in row ? row.description : null);

/** A thing is the sample's if it has the sample's id and its name or description too, so that someone's own `admin` role isn't taken for it. */
async function sampleThings(snapshot: Snapshot): Promise<Edit[]> {
  const sample = await (parsed ??= parseSample());
  return owners.flatMap((kind) => [...sample.all(kind)].flatMap((original) => {
    const row = snapshot.get(kind, original.id);
    return row && labelOf(row) === labelOf(original) ? [removing(kind, row)] : [];
  }));
}

/** A few things that were copied from the sample don't make a policy the sample. */
const fewestThings = 15;

export const holdsSample = async (snapshot: Snapshot): Promise<boolean> => (await sampleThings(snapshot)).length >= fewestThings;

function* dependentsOf(snapshot: Snapshot, things: readonly Edit[]): Work<Edit[]> {
  const idsOf = (kind: string): Set<string> => new Set(things.filter((edit) => edit.kind === kind).map(({ id }) => id));
  const resources = idsOf("resource");
  const namesSample = (permission: string): boolean => resources.has(permission.slice(Number(permission.startsWith("!")), permission.indexOf(":")));
  const edits = [...idsOf("role")].flatMap((role) => snapshot.where("inheritance", "parent", role).map((row) => removing("inheritance", row)));
  for (const row of snapshot.all("permission")) yield void (namesSample(row.string) && edits.push(removing("permission", row)));
  for (const row of snapshot.all("share")) yield void (namesSample(row.permission) && edits.push(removing("share", row)));
  return edits;
}

/** Removes the sample's things, and the grants and inheritances that name them. Everything else stays. */
export async function sampleRemoval(snapshot: Snapshot): Promise<Edit[]> {
  const things = await sampleThings(snapshot);
  return [...(await inSlices(dependentsOf(snapshot, things))), ...things];
}
