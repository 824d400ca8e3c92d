import { isFields, own, sameJson } from "@/lib/base/json";
import type { Conflict } from "@/lib/policy/edits";
import { keyOf, type Edit } from "./edits";

export type Side = "mine" | "theirs";

/** A value that both admins changed, differently. An empty path is the whole row: one of them deleted it. */
export interface Clash {
  key: string;
  path: string[];
  mine: unknown;
  theirs: unknown;
}

/**
 * Moves an edit onto the row that another admin saved. What only one of them changed is kept, down to single attributes;
 * where both changed a value, `choices` decides, and until it does the saved value stays.
 */
export function merge({ edit, theirs: saved }: Conflict, choices: ReadonlyMap<string, Side>): { edit: Edit; clashes: Clash[] } {
  const clashes: Clash[] = [];

  function mergeValue(base: unknown, mine: unknown, theirs: unknown, path: string[]): unknown {
    if (sameJson(mine, base) || sameJson(mine, theirs)) return theirs;
    if (sameJson(theirs, base)) return mine;
    if (isFields(base) && isFields(mine) && isFields(theirs)) {
      const names = new Set([...Object.keys(mine), ...Object.keys(theirs)]);
      const members = [...names].map((name) => [name, mergeValue(own(base, name), own(mine, name), own(theirs, name), [...path, name])]);
      return Object.fromEntries(members.filter(([, value]) => value !== undefined));
    }
    const key = JSON.stringify([edit.kind, edit.id, ...path]);
    clashes.push({ key, path, mine, theirs });
    return choices.get(key) === "mine" ? mine : theirs;
  }

  return { edit: { ...edit, before: saved, after: mergeValue(edit.before, edit.after, saved, []) } as Edit, clashes };
}

/** The same edits, with each one that conflicts merged. */
export function rebase(edits: readonly Edit[], conflicts: readonly Conflict[], choices: ReadonlyMap<string, Side>): Edit[] {
  const merged = conflicts.map((conflict) => merge(conflict, choices).edit);
  return [...new Map([...edits, ...merged].map((edit) => [keyOf(edit), edit])).values()];
}
