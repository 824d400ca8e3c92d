import { sameJson } from "../base/json";
import type { Draft } from "./draft";
import type { Change, Row } from "./rows";

/** An edit whose row someone else has changed since it was loaded. */
export interface Conflict {
  edit: Change;
  theirs: Row | null;
}

/**
 * Makes changes that someone proposes. An edit's `before` is the row as they saw it. If the stored row is no longer that,
 * nor already what they want, the edit is left out and returned as a conflict.
 */
export function applyEdits(draft: Draft, edits: readonly Change[]): Conflict[] {
  const conflicts: Conflict[] = [];
  for (const edit of edits) {
    const theirs = draft.base.get(edit.kind, edit.id) ?? null;
    if (!sameJson(theirs, edit.before) && !sameJson(theirs, edit.after)) conflicts.push({ edit, theirs });
    else if (edit.after) draft.put(edit.kind, edit.after);
    else draft.remove(edit.kind, edit.id);
  }
  return conflicts;
}
