import type { Work } from "../../base/work";
import type { Entry } from "./entries";
import { exactKey, naturalKey, normalised, type GrantKind, type GrantRow } from "./natural-key";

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

/** Matches as a multiset: equal rows first, then the same grant with other details. So ids survive, and duplicates are kept. */
export function* claimGrants(entries: Entry<GrantKind>[], rows: GrantRow[]): Work<GrantRow[]> {
  for (const entry of entries) {
    entry.row = normalised(entry.row);
    yield;
  }
  return (yield* pairOff(yield* pairOff({ entries, rows }, exactKey), naturalKey)).rows;
}
