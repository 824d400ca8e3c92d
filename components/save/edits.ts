import { sameJson } from "@/lib/base/json";
import type { Change, Kind, Rows } from "@/lib/policy/rows";

/** A change that someone proposes. `before` is the row as they saw it, which is how a conflict is noticed. */
export type Edit<K extends Kind = Kind> = Change<K>;

export const adding = <K extends Kind>(kind: K, row: Rows[K]): Edit => ({ kind, id: row.id, before: null, after: row }) as Edit;

export const removing = <K extends Kind>(kind: K, row: Rows[K]): Edit => ({ kind, id: row.id, before: row, after: null }) as Edit;

export const changing = <K extends Kind>(kind: K, row: Rows[K], members: Partial<Rows[K]>): Edit =>
  ({ kind, id: row.id, before: row, after: { ...row, ...members } }) as Edit;

export const changesSomething = (edit: Edit): boolean => !sameJson(edit.before, edit.after);

export const keyOf = ({ kind, id }: Edit): string => `${kind} ${id}`;
