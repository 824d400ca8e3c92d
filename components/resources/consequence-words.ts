import type { Edit } from "@/components/save/edits";
import { formatCount, plural } from "@/components/ui/format";

const named = 3;
const conjunction = new Intl.ListFormat("en");

function some(names: readonly string[]): string {
  const distinct = [...new Set(names)];
  return conjunction.format(distinct.length > named + 1 ? [...distinct.slice(0, named), `${formatCount(distinct.length - named)} others`] : distinct);
}

/** Says what else a removal takes with it, a sentence for each kind. */
export function consequenceWords(edits: readonly Edit[]): string[] {
  const roles = edits.flatMap((edit) => (edit.kind === "permission" && edit.before ? [edit.before.role] : []));
  const shares = edits.filter(({ kind }) => kind === "share").length;
  const resources = edits.filter((edit) => edit.kind === "resource");
  const leaving = resources.filter(({ before, after }) => before?.domain !== after?.domain).map(({ id }) => id);
  const unlinked = resources.filter(({ before, after }) => before?.domain === after?.domain).map(({ id }) => id);
  return [
    leaving.length > 0 && `${some(leaving)} will be kept, with no domain.`,
    unlinked.length > 0 && `Relations to it are removed from ${some(unlinked)}.`,
    roles.length > 0 && `This also removes ${plural(roles.length, "grant")} from ${some(roles)}.`,
    shares > 0 && `It ends ${plural(shares, "share")}.`,
  ].filter((sentence) => sentence !== false);
}
