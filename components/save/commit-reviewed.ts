import type { z } from "zod";
import type { Runtime } from "@/lib/api/runtime";
import { buildPreview } from "./build-preview";
import type { Preview } from "./preview";
import type { approvalSchema } from "./proposal";
import { stage } from "./stage";

export type Outcome = { saved: true; revision: number; changed: boolean } | { saved: false; preview: Preview };

/** Saves only what the admin has seen. If the policy has moved since the preview, so that it would now read differently, they get the new one instead. */
export async function commitReviewed({ store, database }: Runtime, author: string, { reason, reviewed, ...proposal }: z.output<typeof approvalSchema>): Promise<Outcome> {
  let outdated: Preview | undefined;
  try {
    const { revision, changes } = await store.commit({ author, reason: reason.trim() || null }, async (draft, connection) => {
      const staged = await stage(draft, connection, proposal);
      const blocked = staged.errors.length + staged.conflicts.length > 0;
      if (!blocked && draft.base.revision === reviewed.revision) return;
      const preview = await buildPreview(database, draft, staged, proposal.watch);
      if (!blocked && preview.digest === reviewed.digest) return;
      outdated = preview;
      throw new Error("The preview is out of date.");
    });
    return { saved: true, revision, changed: changes.length > 0 };
  } catch (error) {
    if (outdated) return { saved: false, preview: outdated };
    throw error;
  }
}
