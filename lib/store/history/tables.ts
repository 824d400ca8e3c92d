import { kinds, type Change, type Kind } from "../../policy/rows";
import { toMany } from "../search/relations";
import { defineTable } from "../search/table";

export interface Revision {
  id: number;
  at: string;
  author: string;
  reason: string | null;
  /** How many changes it made. */
  size: number;
  counts: Partial<Record<Kind, [added: number, changed: number, removed: number]>>;
  hash: string;
}

export type LoggedChange = Change & { revision: number; position: number; subject: string };

/** A position is unique only within its revision, so search one revision at a time, or sort by `revision` first. */
export const changesTable = defineTable<LoggedChange>({
  name: "changes",
  key: "position",
  fields: { revision: { type: "integer", column: "revision_id" }, position: "integer", kind: { type: "string", values: kinds }, rowId: "string", subject: "string" },
  words: ["subject", "kind", "rowId"],
  read: ({ revision_id: revision, position, subject, kind, row_id: id, before, after }) => ({ revision, position, subject, kind, id, before, after }),
});

export const revisionsTable = defineTable<Revision>({
  name: "revisions",
  fields: { id: "integer", at: "datetime", author: "string", reason: { type: "string?", long: true }, size: "integer" },
  relations: () => ({ changes: toMany(changesTable, "revision_id") }),
  words: ["author", "reason"],
  defaultSort: ["-id"],
  read: ({ id, at, author, reason, size, counts, hash }) => ({ id, at: at.toISOString(), author, reason, size, counts, hash }),
});
