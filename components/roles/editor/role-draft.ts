import { adding, changesSomething, changing, removing, type Edit } from "@/components/save/edits";
import { newId } from "@/lib/policy/rows";
import type { WholeRole } from "../packed-roles";
import { inheritanceOf } from "../role-edits";
import { textOf, type Line } from "./grant-text";

/** A role as it stands in the editor. */
export interface RoleDraft {
  /** The role as it was loaded, and the revision that it was loaded at. */
  saved: WholeRole;
  revision: number;
  description: string;
  parents: readonly string[];
  text: string;
  /** Grants' descriptions, by permission string. */
  notes: ReadonlyMap<string, string>;
}

export function draftOf(saved: WholeRole, revision: number): RoleDraft {
  const { row, parents, permissions } = saved;
  const notes = new Map(permissions.flatMap(({ string, description }) => (description === null ? [] : [[string, description] as const])));
  return { saved, revision, description: row.description ?? "", parents, text: textOf(permissions.map(({ string }) => string)), notes };
}

/** Only what differs, so a grant that wasn't touched keeps its id and metadata, and can't conflict with another admin's save. */
export function editsOf({ saved, description, parents, notes }: RoleDraft, lines: readonly Line[]): Edit[] {
  const role = saved.row.id;
  const wanted = new Set(lines.map(({ string }) => string));
  const added = new Set(wanted);
  const edits = description === (saved.row.description ?? "") ? [] : [changing("role", saved.row, { description: description.trim() || null })];
  for (const parent of parents) if (!saved.parents.includes(parent)) edits.push(adding("inheritance", inheritanceOf(role, parent)));
  for (const parent of saved.parents) if (!parents.includes(parent)) edits.push(removing("inheritance", inheritanceOf(role, parent)));

  const savedNotes = new Map(saved.permissions.filter((row) => row.description !== null).map((row) => [row.string, row.description]));
  const noteOn = (string: string): string | null => notes.get(string)?.trim() || null;
  for (const row of saved.permissions) {
    added.delete(row.string);
    if (!wanted.has(row.string)) edits.push(removing("permission", row));
    else if (notes.get(row.string) !== savedNotes.get(row.string)) edits.push(changing("permission", row, { description: noteOn(row.string) }));
  }
  for (const string of added) edits.push(adding("permission", { id: newId(), role, string, description: noteOn(string), metadata: null }));
  return edits.filter(changesSomething);
}
