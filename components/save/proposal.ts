import { z } from "zod";
import { isFields, type Fields } from "@/lib/base/json";
import { kinds } from "@/lib/policy/rows";
import { textSchema } from "@/lib/policy/schemas";

const revision = z.int32().min(0);
const row = z.custom<Fields>(isFields).nullable();

/** What the browser asks to have previewed or saved. Rows are judged later, so that a mistake in one can mark its field. */
export const proposalSchema = z.object({
  edits: z.array(z.object({ kind: z.enum(kinds), id: z.string(), before: row, after: row })),
  watch: z.object({ subject: textSchema, revision }).optional(),
  undo: z.object({ from: revision, to: revision }).optional(),
});
export type Proposal = z.output<typeof proposalSchema>;

export const approvalSchema = proposalSchema.extend({
  reason: textSchema.max(1000, "A reason can have at most 1,000 characters."),
  /** From the preview that the admin agreed to. */
  reviewed: z.object({ revision, digest: z.string() }),
});
