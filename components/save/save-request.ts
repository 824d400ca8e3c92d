import type { Edit } from "./edits";
import type { SaveFinding } from "./preview";

export interface SaveOptions {
  /** Heads the review: "Save editor", "Delete 3 actors". */
  title: string;
  /** Says what a destructive action will affect. */
  description?: string;
  /** The button's word. The default is "Save". */
  confirm?: string;
  danger?: boolean;
  /** The toast. The default is "Saved". */
  done?: string;
  /** Where to go afterwards. Otherwise the page is refreshed. */
  redirect?: string;
  /** Runs in the same transition as the refresh, so a form's reset and its new rows appear together. */
  onSaved?: (revision: number) => void;
  /** The form shows every error itself, so errors don't open the review. */
  inlineErrors?: boolean;
  /** Skips the review when it would have nothing to say: no change of access, no warning and no conflict. */
  quick?: boolean;
  /** What is being edited (`role:editor`) and the revision that it was loaded at. The review shows what others have saved to it since. */
  watch?: { subject: string; revision: number };
  /** Fills in the reason. */
  reason?: string;
  /** Also undoes what lies between two revisions. The server reads those edits from the history. */
  undo?: { from: number; to: number };
}

export interface SaveRequest extends SaveOptions {
  edits: readonly Edit[];
  report: (state: { pending: boolean; errors: readonly SaveFinding[] }) => void;
}
