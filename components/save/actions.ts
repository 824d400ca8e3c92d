"use server";

import { z } from "zod";
import { action } from "@/lib/auth/action";
import { Problem } from "@/lib/base/problem";
import type { Edit } from "./edits";
import type { Preview } from "./preview";

const proposal = z.object({ edits: z.array(z.custom<Edit>()), watch: z.object({ subject: z.string(), revision: z.int() }).optional() });
const unavailable = new Problem(503, { code: "unavailable", detail: "The policy can't be written yet." });

export const previewEdits = action("admin", proposal, (): Preview => {
  throw unavailable;
});

export const saveEdits = action("admin", proposal.extend({ reason: z.string(), reviewed: z.string() }), (): { saved: true; revision: number } | { saved: false; preview: Preview } => {
  throw unavailable;
});
