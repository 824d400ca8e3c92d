import type { Remark } from "@/components/ui/code-editor-types";
import type { Work } from "@/lib/base/work";
import type { Finding } from "@/lib/engine/finding";
import { lintGrant, lintPermission } from "@/lib/engine/lint-grant";
import { overlapLinter } from "@/lib/engine/lint-overlap";
import type { HeldGrants } from "./cell-state";
import type { Line } from "./grant-text";

export interface LineRemark extends Remark {
  line: number;
}

/** The findings that a save would give, placed in the text, errors first. */
export function* remarksOn(lines: readonly Line[], { model, inherited }: Pick<HeldGrants, "model" | "inherited">): Work<LineRemark[]> {
  const neighbours = lines.map(({ permission }) => permission && { permission, from: null });
  const overlapOf = overlapLinter([...neighbours.filter((each) => each !== null), ...inherited.grants.map(({ permission, source }) => ({ permission, from: source }))], model);
  const remarks: LineRemark[] = [];
  for (const [i, line] of lines.entries()) {
    const grant = neighbours[i];
    const findings = grant ? lintPermission(grant.permission, line.text, model) : lintGrant(line.text, model);
    const overlap = grant && findings.length === 0 ? overlapOf(grant, line.text) : null;
    for (const finding of overlap ? [overlap] : findings) remarks.push(remarkOf(finding, line, i === lines.length - 1));
    yield;
  }
  return [...remarks.filter(({ severity }) => severity === "error"), ...remarks.filter(({ severity }) => severity !== "error")];
}

function remarkOf({ severity, message, hint, fix, span: { start, end } = { start: 0, end: Infinity } }: Finding, line: Line, last: boolean): LineRemark {
  const span = { start: line.start + start, end: Math.min(line.start + end, line.end) };
  const remark = { line: line.number, span, severity, message: hint ? `${message} ${hint}` : message };
  if (fix === undefined) return remark;
  if (fix !== "") return { ...remark, fixes: [{ label: `Use \`${fix}\``, insert: fix }] };
  const withItsBreak = last ? { start: Math.max(0, line.start - 1), end: line.end } : { start: line.start, end: line.end + 1 };
  return { ...remark, fixes: [{ label: "Remove it", insert: "", span: withItsBreak }] };
}
