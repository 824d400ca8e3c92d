import { Minus, Pencil, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { formatCount } from "@/components/ui/format";
import { Prose } from "@/components/ui/prose";
import { describeRow, differences, valueText } from "@/lib/policy/describe-row";
import type { Change } from "@/lib/policy/rows";

const marks = {
  added: <Plus role="img" aria-label="Added" className="text-success" />,
  removed: <Minus role="img" aria-label="Removed" className="text-danger" />,
  changed: <Pencil role="img" aria-label="Changed" className="text-warning" />,
};

/** The first of `total` changes, a line each. */
export function ChangeList({ changes, total }: { changes: readonly Change[]; total: number }): ReactNode {
  return (
    <ul className="flex flex-col gap-1">
      {changes.map((change) => (
        <li key={`${change.kind} ${change.id}`} className="flex gap-2 [&>svg]:mt-0.75 [&>svg]:size-3.5 [&>svg]:shrink-0">
          {marks[change.before === null ? "added" : change.after === null ? "removed" : "changed"]}
          <div className="min-w-0">
            <Prose>{describeRow(change)}</Prose>
            {change.before && change.after && differences(change.before, change.after).map(({ name, before, after }) => (
              <p key={name} className="text-xs wrap-anywhere text-muted">
                {name}: <del>{valueText(before)}</del> → <ins className="text-ink no-underline">{valueText(after)}</ins>
              </p>
            ))}
          </div>
        </li>
      ))}
      {total > changes.length && <li className="pl-5.5 text-muted">and {formatCount(total - changes.length)} more</li>}
    </ul>
  );
}
