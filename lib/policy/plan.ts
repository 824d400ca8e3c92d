import type { Fault } from "../base/problem";
import type { Work } from "../base/work";
import { impactOf, type Impact } from "./impact";
import { diffOf, mostWarnings, type Diff, type Proposal } from "./proposal";
import { faultOf, type Review, type RowFinding } from "./review";
import type { BrokenTest } from "./tests/broken";

export interface Warnings {
  /** What was assumed in reading the file, then the first thousand of the linter's warnings. */
  warnings: Fault[];
  warningCount: number;
}

/** What a dry run answers. */
export interface Plan extends Diff, Warnings {
  dryRun: true;
  /** The revision that the file was compared with. */
  revision: number;
  impact: Impact;
  brokenTests: BrokenTest[];
}

export function* warningsOf(proposal: Proposal, findings: readonly RowFinding[], withLines: boolean): Work<Warnings> {
  const placed = yield* proposal.place(findings.slice(0, mostWarnings).map(faultOf), withLines);
  return { warnings: [...proposal.notices.slice(0, mostWarnings), ...placed], warningCount: proposal.notices.length + findings.length };
}

export function* planOf(proposal: Proposal, reviewed: Review, brokenTests: BrokenTest[], now: number): Work<Plan> {
  const warnings = yield* warningsOf(proposal, reviewed.findings, true);
  return { dryRun: true, revision: reviewed.before.revision, ...warnings, ...(yield* diffOf(reviewed.changes)), impact: yield* impactOf(reviewed, now), brokenTests };
}
