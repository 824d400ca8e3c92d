import type { Work } from "../../base/work";
import type { Draft } from "../draft";
import { kinds, type Kind, type Row } from "../rows";
import type { Entry } from "./entries";
import { claimGrants } from "./claim-grants";
import { isGrantKind, type GrantKind, type GrantRow } from "./natural-key";
import type { PolicyFile } from "./read";
import { sectionOf } from "./sections";

/** Each kind comes after those that it refers to. */
export function* entriesByKind<E extends Entry>(entries: readonly E[]): Work<Map<Kind, E[]>> {
  const byKind = new Map<Kind, E[]>(kinds.map((kind) => [kind, []]));
  for (const entry of entries) yield void byKind.get(entry.kind)?.push(entry);
  return byKind;
}

/** Matches entries to stored rows, and returns the rows that are left over. */
export function claim(kind: Kind, entries: Entry[], stored: Row[]): Work<Row[]> {
  return isGrantKind(kind) ? claimGrants(entries as Entry<GrantKind>[], stored as GrantRow[]) : surplusById(entries, stored);
}

function* surplusById(entries: Entry[], rows: Row[]): Work<Row[]> {
  const ids = new Set<string>();
  for (const { row } of entries) yield void ids.add(row.id);
  const surplus: Row[] = [];
  for (const row of rows) yield void (ids.has(row.id) || surplus.push(row));
  return surplus;
}

/**
 * Makes the draft's sections equal to the file's. Nothing cascades, so whatever a section that is left alone still needs
 * becomes a finding. Afterwards each entry's row has the id that it is stored under.
 */
export function* replaceSections(draft: Draft, file: PolicyFile): Work<void> {
  draft.restates = (kind, row) => file.sections.includes(sectionOf(kind, row));
  for (const [kind, entries] of yield* entriesByKind(file.entries)) {
    const stored: Row[] = [];
    for (const row of draft.base.all(kind)) yield void (draft.restates(kind, row) && stored.push(row));
    for (const { id } of yield* claim(kind, entries, stored)) yield draft.drop(kind, id);
    for (const { row } of entries) yield draft.put(kind, row);
  }
}
