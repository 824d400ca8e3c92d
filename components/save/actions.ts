"use server";

import { action } from "@/lib/auth/action";
import { authorOf } from "@/lib/auth/levels";
import { Draft } from "@/lib/policy/draft";
import { buildPreview } from "./build-preview";
import { commitReviewed } from "./commit-reviewed";
import { approvalSchema, proposalSchema } from "./proposal";
import { stage } from "./stage";

export const previewEdits = action("admin", proposalSchema, async (proposal, { runtime: { database }, snapshot }) => {
  const draft = new Draft(snapshot);
  return buildPreview(database, draft, await stage(draft, database.pool, proposal), proposal.watch);
});

export const saveEdits = action("admin", approvalSchema, (approval, { runtime, caller }) => commitReviewed(runtime, authorOf(caller), approval));
