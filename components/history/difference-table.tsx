import type { ReactNode } from "react";
import type { SearchParams } from "@/components/shell/links";
import { listRows } from "@/components/table/list-rows";
import type { Viewer } from "@/lib/auth/viewer";
import { subjectOfRow } from "@/lib/policy/references";
import { kinds, type Row } from "@/lib/policy/rows";
import { defineTable } from "@/lib/store/search/table";
import { changesBetween } from "./changes-between";
import { ChangesTable } from "./changes-table";

const searchable = defineTable({ name: "differences", fields: { id: "string", kind: { type: "string", values: kinds }, subject: "string" }, words: ["subject", "kind", "id"], read: (row) => row });

/** Each row that differs between two revisions, once. */
export async function DifferenceTable({ viewer, from, to, params }: { viewer: Viewer; from: number; to: number; params: SearchParams }): Promise<ReactNode> {
  const changes = await changesBetween(viewer.runtime.database, from, to);
  const rows = changes.map((change) => ({ ...change, subject: subjectOfRow(change.kind, (change.after ?? change.before) as Row) }));
  return <ChangesTable listing={listRows(searchable, rows, params)} snapshot={viewer.snapshot} empty="The policy is the same at both" />;
}
