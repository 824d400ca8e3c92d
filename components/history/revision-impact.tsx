import type { ReactNode } from "react";
import { ImpactView } from "@/components/save/impact-view";
import type { Viewer } from "@/lib/auth/viewer";
import { inSlices } from "@/lib/base/work";
import { impactOf } from "@/lib/policy/impact";
import { changesBetween } from "./changes-between";

/** Who had more or less access at revision `to` than at `from`, by the clock of the later one. */
export async function RevisionImpact({ viewer: { runtime, snapshot }, from, to }: { viewer: Viewer; from: number; to: number }): Promise<ReactNode> {
  const { now } = await runtime.past.asOf(snapshot, Math.max(from, to));
  const [before, after] = [await runtime.past.at(snapshot, from), await runtime.past.at(snapshot, to)];
  const changes = await changesBetween(runtime.database, from, to);
  return <ImpactView impact={await inSlices(impactOf({ before, after, changes }, now))} />;
}
