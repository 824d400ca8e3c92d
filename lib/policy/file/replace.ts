import { sameJson } from "../../base/json";
import type { Work } from "../../base/work";
import type { Draft } from "../draft";
import { kinds, type Kind, type Row } from "../rows";
import type { Entry } from "./entries";
import { exactKey, isGrantKind, naturalKey, normalised, type GrantKind, type GrantRow } from "./natural-key";
import type { PolicyFile } from "./read";
import { sectionOf } from "./sections";

interface Unmatched {
  entries: Entry<GrantKind>[];
  rows: GrantRow[];
}

/** Gives each entry the id of one stored row with the same key, and returns what is left on both sides. */
function* pairOff({ entries, rows }: Unmatched, keyOf: (row: GrantRow) => string): Work<Unmatched> {
  if (entries.length === 0 || rows.length === 0) return { entries, rows };
  const waiting = new Map<string, GrantRow[]>();
  for (const row of rows) {
    const key = keyOf(row);
    if (!waiting.get(key)?.push(row)) waiting.set(key, [row]);
    yield;
  }
  const left: Unmatched = { entries: [], rows: [] };
  for (const entry of entries) {
    const match = waiting.get(keyOf(entry.row))?.pop();
    if (match) entry.row = { ...entry.row, id: match.id };
    else left.entries.push(entry);
    yield;
  }
  for (const unclaimed of waiting.values()) {
    for (const row of unclaimed) left.rows.push(row);
    yield;
  }
  return left;
}

function* surplusGrants(entries: Entry<GrantKind>[], rows: GrantRow[]): Work<Row[]> {
  for (const entry of entries) {
    entry.row = normalised(entry.row);
    yield;
  }
  return (yield* pairOff(yield* pairOff({ entries, rows }, exactKey), naturalKey)).rows;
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
  const byKind = new Map<Kind, Entry[]>(kinds.map((kind) => [kind, []]));
  for (const entry of file.entries) yield void byKind.get(entry.kind)?.push(entry);

  for (const [kind, entries] of byKind) {
    const stored: Row[] = [];
    for (const row of draft.base.all(kind)) yield void (file.sections.includes(sectionOf(kind, row)) && stored.push(row));
    const surplus = yield* isGrantKind(kind) ? surplusGrants(entries as Entry<GrantKind>[], stored as GrantRow[]) : surplusById(entries, stored);
    for (const { id } of surplus) yield void draft.drop(kind, id);
    for (const { row } of entries) yield void (sameJson(draft.base.get(kind, row.id), row) || draft.put(kind, row));
  }
}
