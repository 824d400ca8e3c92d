import { isFields, sameJson, type Fields } from "../../base/json";
import type { Work } from "../../base/work";
import type { Draft } from "../draft";
import { isGrantKind } from "../file/natural-key";
import { claim, entriesByKind } from "../file/replace";
import { referencesTo } from "../references";
import type { Kind, Row } from "../rows";
import type { Addition } from "./sheet";

export const defaultActions = { read: "read", create: "create", update: "update", destroy: "destroy" } as const;

const mergedByKey = ["attributes", "relations", "actions", "arguments"];

function blended(stored: Row, { row, stated }: Addition): Row {
  const [before, given] = [stored, row] as unknown as [Fields, Fields];
  const members = stated.map((member) => {
    const [old, value] = [member === "actions" ? (before[member] ?? defaultActions) : before[member], given[member]];
    const merged = mergedByKey.includes(member) && isFields(old) && isFields(value) ? { ...old, ...value } : value;
    return [member, sameJson(old, merged) ? before[member] : merged] as const;
  });
  return { ...stored, ...Object.fromEntries(members) };
}

/** `draft.remove` would build a snapshot for each row. */
function removeStored(draft: Draft, kind: Kind, id: string): void {
  for (const reference of referencesTo[kind]) for (const owned of draft.base.where(reference.kind, reference.member, id)) draft.drop(reference.kind, owned.id);
  draft.drop(kind, id);
}

/** Adds rows, and updates what they state. Of the kinds in `replaced`, rows that weren't mentioned are removed. */
export function* merge(draft: Draft, additions: readonly Addition[], replaced: readonly Kind[]): Work<void> {
  for (const [kind, entries] of yield* entriesByKind(additions)) {
    if (replaced.includes(kind) || (isGrantKind(kind) && entries.length > 0)) {
      const stored: Row[] = [];
      for (const row of draft.base.all(kind)) yield void stored.push(row);
      const surplus = yield* claim(kind, entries, stored);
      if (replaced.includes(kind)) for (const { id } of surplus) yield removeStored(draft, kind, id);
    }
    for (const entry of entries) {
      const stored = draft.get(kind, entry.row.id);
      yield draft.put(kind, stored ? blended(stored, entry) : entry.row);
    }
  }
}
