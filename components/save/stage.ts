import { inSlices, type Work } from "@/lib/base/work";
import { describeRow } from "@/lib/policy/describe-row";
import type { Draft } from "@/lib/policy/draft";
import { applyEdits, type Conflict } from "@/lib/policy/edits";
import type { Kind } from "@/lib/policy/rows";
import { rowSchemas } from "@/lib/policy/schemas";
import type { Queryable } from "@/lib/store/database";
import { netChanges } from "@/lib/store/history/changes";
import { changesSomething, keyOf, type Edit } from "./edits";
import type { SaveFinding } from "./preview";
import type { Proposal } from "./proposal";

export interface Staged {
  /** Mistakes in the rows' shapes and names, found before the policy is linted. */
  errors: SaveFinding[];
  conflicts: Conflict[];
}

/** The member that holds the name which a person chose for a row. */
const chosenNames: Partial<Record<Kind, string>> = { role: "id", actor: "id", group: "id", resource: "id", domain: "id", scope: "name", domainScope: "name", fieldGroup: "name", record: "key" };

/** Puts a proposal's edits in the draft, unless some are malformed. */
export async function stage(draft: Draft, connection: Queryable, { edits, undo }: Proposal): Promise<Staged> {
  const { given, errors } = await inSlices(parseEdits(draft, edits, undo !== undefined));
  if (errors.length > 0) return { errors, conflicts: [] };
  // An undo can be too long to pass through the browser, which sends only the conflicts that it has settled.
  const settled = new Set(given.map(keyOf));
  const undone = undo ? (await netChanges(connection, undo.from, undo.to)).filter((edit) => !settled.has(keyOf(edit))) : [];
  return { errors, conflicts: await inSlices(applyInTurn(draft, withoutGrantsHeld(draft, [...undone, ...given.filter(changesSomething)]))) };
}

function* parseEdits(draft: Draft, edits: Proposal["edits"], undoing: boolean): Work<{ given: Edit[]; errors: SaveFinding[] }> {
  const [given, errors]: [Edit[], SaveFinding[]] = [[], []];
  for (const { kind, id, before, after } of edits) {
    const refuse = (code: string, message: string, member?: string, path?: (string | number)[]): void => void errors.push({ severity: "error", code, message, kind, id, member, path });
    const parsed = after && rowSchemas[kind].safeParse(after);
    const edit = { kind, id, before, after: parsed?.data ?? null } as Edit;
    for (const { message, path } of parsed?.error?.issues ?? []) {
      const [member, ...inside] = path as (string | number)[];
      refuse("invalid_input", message, member?.toString(), inside);
    }
    if (edit.after && edit.after.id !== id) refuse("invalid_input", "An id can’t be changed.", "id");
    if (edit.after && !before && !undoing && chosenNames[kind] && draft.base.get(kind, id)) refuse("taken", `${describeRow(edit)} already exists. Choose another name.`, chosenNames[kind]);
    given.push(edit);
    yield;
  }
  return { given, errors };
}

/** Two admins who add the same grant to a role make rows with different ids, and want only one. */
function withoutGrantsHeld({ base }: Draft, edits: readonly Edit[]): Edit[] {
  const edited = new Set(edits.map((edit) => edit.id));
  const held = new Map<string, Set<string>>();
  return edits.filter((edit) => {
    if (edit.kind !== "permission" || edit.before || !edit.after || edit.after.description || edit.after.metadata) return true;
    const { role, string } = edit.after;
    if (!held.has(role)) held.set(role, new Set(base.where("permission", "role", role).filter(({ id }) => !edited.has(id)).map((row) => row.string)));
    return !held.get(role)?.has(string);
  });
}

function* applyInTurn(draft: Draft, edits: readonly Edit[]): Work<Conflict[]> {
  const conflicts: Conflict[] = [];
  for (const edit of edits) yield void conflicts.push(...applyEdits(draft, [edit]));
  return conflicts;
}
