import { isFields, own } from "../base/json";
import { Problem, type Fault } from "../base/problem";
import type { Work } from "../base/work";
import { Draft } from "./draft";
import { faultOf, review, type Review } from "./review";
import type { Change, Kind } from "./rows";
import type { Snapshot } from "./snapshot";

/** A change that comes from a file, and can say where in that file a finding belongs. */
export interface Proposal {
  /** Mistakes that were found in reading it. */
  faults: readonly Fault[];
  /** What was assumed or passed over. `edit` may add to them. */
  notices: readonly Fault[];
  edit(draft: Draft): Work<void>;
  /** Gives the faults that findings became their places in the file. Lines and columns can cost a second reading. */
  place(faults: readonly Fault[], withLines: boolean): Work<Fault[]>;
}

export const mostWarnings = 1_000;

const lineOf = ({ meta }: Fault): number => Number(meta?.["line"] ?? Number.MAX_SAFE_INTEGER);

/** Every mistake, of shape or of meaning, in the order of the file. */
export function* refusal(proposal: Proposal, findings: readonly Fault[]): Work<Problem> {
  const faults = yield* proposal.place([...proposal.faults, ...findings], true);
  return new Problem(422, faults.sort((a, b) => lineOf(a) - lineOf(b)));
}

/** What the proposal would make of `snapshot`. Throws a 422 `Problem` if it has errors. */
export function* tryOut(snapshot: Snapshot, proposal: Proposal): Work<Review> {
  const draft = new Draft(snapshot);
  yield* proposal.edit(draft);
  const reviewed = yield* review(draft);
  const errors = reviewed.findings.filter(({ severity }) => severity === "error");
  if (errors.length > 0 || proposal.faults.length > 0) throw yield* refusal(proposal, errors.map(faultOf));
  return reviewed;
}

export interface Tally {
  kind: Kind;
  added: number;
  changed: number;
  removed: number;
}

export interface Diff {
  changeCount: number;
  counts: Tally[];
  /** Whether any row goes, or any part of one, such as an action or an attribute. */
  removes: boolean;
  /** The first thousand, removals before the rest. */
  changes: Change[];
}

const mostChanges = 1_000;

function dropsPart(before: unknown, after: unknown): boolean {
  if (Array.isArray(before)) return !Array.isArray(after) || after.length < before.length;
  if (!isFields(before)) return before !== null && (after === null || after === undefined);
  return !isFields(after) || Object.keys(before).some((key) => dropsPart(before[key], own(after, key)));
}

export function* diffOf(changes: readonly Change[]): Work<Diff> {
  const counts = new Map<Kind, Tally>();
  const [removals, others]: [Change[], Change[]] = [[], []];
  let removes = false;
  for (const change of changes) {
    const { kind, before, after } = change;
    const tally = counts.get(kind) ?? { kind, added: 0, changed: 0, removed: 0 };
    counts.set(kind, tally);
    tally[before === null ? "added" : after === null ? "removed" : "changed"]++;
    removes ||= dropsPart(before, after);
    const shown = after === null ? removals : others;
    if (shown.length < mostChanges) shown.push(change);
    yield;
  }
  return { changeCount: changes.length, counts: [...counts.values()], removes, changes: [...removals, ...others].slice(0, mostChanges) };
}
