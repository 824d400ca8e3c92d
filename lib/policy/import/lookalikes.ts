import type { Fault } from "../../base/problem";
import type { Work } from "../../base/work";
import type { Entry } from "../file/entries";
import { quoted } from "../schemas";
import type { Snapshot } from "../snapshot";
import { notice } from "./sheet";

const folded = (id: string): string => id.normalize("NFKC").toLowerCase().replace(/\p{Cf}|[.,;:]$/gu, "").replace(/\s+/g, " ");

/** A table makes the roles, groups and actors that it names. A slip of the hand would make a second one, and a deny could miss its target. */
export function* lookalikes(stored: Snapshot, additions: readonly Entry[]): Work<Fault[]> {
  const notices: Fault[] = [];
  for (const kind of ["role", "group", "actor"] as const) {
    const created: Entry[] = [];
    for (const entry of additions) yield void (entry.kind === kind && !stored.get(kind, entry.row.id) && created.push(entry));
    const known = new Map<string, string>();
    for (const { id } of created.length > 0 ? stored.all(kind) : []) yield void known.set(folded(id), id);
    for (const { row: { id }, path } of created) {
      const other = known.get(folded(id));
      if (other === undefined) known.set(folded(id), id);
      else notices.push(notice("similar_id", `This makes a new ${kind} ${quoted(id)}, which is spelt almost like ${quoted(other)}. Ids must match exactly, in case and accents too.`, Number(path[0])));
      yield;
    }
  }
  return notices;
}
