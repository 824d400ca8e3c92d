import { plural } from "@/components/ui/format";
import { memberWords } from "@/lib/policy/describe-row";
import type { Revision } from "@/lib/store/history/tables";

const verbs = ["added", "changed", "removed"];

/** "Added 2 roles and 5 permissions; removed 1 share". */
export function countWords(counts: Revision["counts"]): string {
  const list = new Intl.ListFormat("en-GB");
  const clauses = verbs.flatMap((verb, index) => {
    const parts = Object.entries(counts).flatMap(([kind, numbers]) => (numbers[index] ? plural(numbers[index], memberWords(kind)) : []));
    return parts.length === 0 ? [] : `${verb} ${list.format(parts)}`;
  });
  return clauses.join("; ").replace(/^./, (first) => first.toUpperCase());
}
