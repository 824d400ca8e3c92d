"use server";

import { z } from "zod";
import type { Edit } from "@/components/save/edits";
import { rebase } from "@/components/save/merge";
import { proposalSchema } from "@/components/save/proposal";
import { stage } from "@/components/save/stage";
import { action } from "@/lib/auth/action";
import { inSlices } from "@/lib/base/work";
import { Draft } from "@/lib/policy/draft";
import { applyEdits } from "@/lib/policy/edits";
import type { ResourceRow } from "@/lib/policy/rows";
import { consequencesOf } from "./consequences";

export const findConsequences = action("admin", proposalSchema, async (proposal, { runtime, snapshot }): Promise<Edit[]> => {
  const draft = new Draft(snapshot);
  const { errors, conflicts } = await stage(draft, runtime.database.pool, proposal);
  // The review will merge each conflict, and what it then removes needs the same care.
  applyEdits(draft, rebase([], conflicts, new Map()));
  return errors.length > 0 ? [] : inSlices(consequencesOf(draft));
});

export const loadResource = action("admin", z.string(), (id, { snapshot }): ResourceRow | null => snapshot.get("resource", id) ?? null);
