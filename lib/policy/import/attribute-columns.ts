import type { Fault } from "../../base/problem";
import type { Work } from "../../base/work";
import type { Snapshot } from "../snapshot";
import { spelling } from "./header";
import { notice, someOf, type Sheet } from "./sheet";

/** By spelling, the attribute names that scopes read and that stored actors have. */
function* namesInUse(stored: Snapshot): Work<Map<string, Set<string>>> {
  const names = new Map<string, Set<string>>();
  const seen = new Set<string>();
  function note(name: string): void {
    if (!seen.has(name)) names.set(spelling(name), (names.get(spelling(name)) ?? new Set<string>()).add(name));
    seen.add(name);
  }
  for (const { where, write } of [...stored.all("scope"), ...stored.all("domainScope")]) {
    for (const [, name = ""] of `${where} ${write}`.matchAll(/\bactor(?:\.|\(:)([\p{L}\p{N}_]+)/gu)) note(name);
  }
  for (const { attributes } of stored.all("actor")) yield Object.keys(attributes).forEach(note);
  return names;
}

/** A column headed `Approval Limit` fills the attribute `approval_limit`, if that is how the policy spells it. */
export function* respellAttributes(stored: Snapshot, { attributeColumns, additions }: Sheet): Work<Fault[]> {
  if (attributeColumns.length === 0) return [];
  const inUse = yield* namesInUse(stored);
  const names = new Map(attributeColumns.map((title) => {
    const [only = title, ...others] = inUse.get(spelling(title)) ?? [];
    return [title, others.length === 0 ? only : title];
  }));
  for (const entry of [...names].some(([title, name]) => title !== name) ? additions : []) {
    if (entry.kind === "actor") entry.row.attributes = Object.fromEntries(Object.entries(entry.row.attributes).map(([key, value]) => [names.get(key) ?? key, value]));
    yield;
  }
  return [notice("attribute_columns", `The other columns become these attributes: ${someOf([...names.values()])}.`)];
}
