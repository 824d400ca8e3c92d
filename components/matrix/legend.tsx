import { EyeOff } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { AccessIcon, accessLook } from "@/components/ui/access-mark";
import { formatCount, plural } from "@/components/ui/format";
import { tally, type Matrix } from "./matrix-data";

const itemClass = "flex items-center gap-1.5";

export function Legend({ matrix, comparing }: { matrix: Matrix; comparing: boolean }): ReactNode {
  const counts = useMemo(() => tally(matrix), [matrix]);
  const differing = matrix.rows.reduce((sum, row) => sum + row.differing.length, 0);
  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-1 px-1 text-xs text-muted">
      {(["allowed", "conditional", "denied", "none"] as const).map((access) => (
        <span key={access} className={itemClass}>
          <span className={accessLook(access).text}><AccessIcon access={access} /></span>
          {accessLook(access).word}
          {!comparing && <span className="font-medium text-ink tabular-nums">{formatCount(counts[access])}</span>}
        </span>
      ))}
      {matrix.cells.some(({ fieldGroups }) => fieldGroups.length > 0) && <span className={itemClass}><EyeOff aria-hidden className="size-3.5" />Some fields only</span>}
      <span role="status" className="sm:ml-auto">{comparing ? `They differ in ${plural(differing, "action")}. Differences are tinted.` : "Choose a cell to see why."}</span>
    </div>
  );
}
