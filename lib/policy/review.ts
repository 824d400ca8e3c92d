import type { JsonObject } from "../base/json";
import { positionOf, Problem, type Fault } from "../base/problem";
import type { Work } from "../base/work";
import { describeFinding, isError, warning } from "../engine/finding";
import { Draft } from "./draft";
import { Findings, type RowFinding } from "./lint/findings";
import { lintGrantRow, lintRoleOverlaps, lintShareOverlaps, lintStranded } from "./lint/grants";
import { lintModel } from "./lint/model";
import { lintRecord, lintRetyped } from "./lint/records";
import { lintCycles, lintReferences, lintRemoval, lintUse } from "./lint/references";
import { kinds, modelKinds, type Change, type Kind, type Row, type ShareRow } from "./rows";
import type { Snapshot } from "./snapshot";

export type { RowFinding };

export interface Review {
  before: Snapshot;
  after: Snapshot;
  changes: Change[];
  /** Errors first: at most 10,000 of them, and 1,000 warnings. */
  findings: RowFinding[];
}

/** Past this many holders in one save, their shares aren't searched for overlaps. */
const mostHolders = 1_000;

/** Null for each row that is passed over, so that the caller can pause there too. */
function* rowsInFocus(draft: Draft, after: Snapshot, changes: readonly Change[]): Iterable<[Kind, Row] | null> {
  for (const change of changes) yield change.after && [change.kind, change.after];
  for (const kind of draft.restates ? kinds : []) {
    for (const row of after.all(kind)) yield draft.restates?.(kind, row) && !draft.isChanged(kind, row.id) ? [kind, row] : null;
  }
}

/** Lints a draft. The base is taken to be sound, so the work is in proportion to the changes and to what they can break. */
export function* review(draft: Draft, now = Date.now()): Work<Review> {
  const [before, after, changes] = [draft.base, yield* draft.settle(), draft.changes()];
  const findings = new Findings(after, (kind, row) => draft.isChanged(kind, row.id) || (draft.restates?.(kind, row) ?? false));
  const changesModel = changes[0] !== undefined && modelKinds.includes(changes[0].kind);
  if (changesModel || draft.restates) yield* lintModel(findings);

  const [heirs, granting, shareLists] = [new Set<string>(), new Set<string>(), new Set<readonly ShareRow[]>()];
  for (const focus of rowsInFocus(draft, after, changes)) {
    yield;
    if (!focus) continue;
    const [kind, row] = focus;
    lintReferences(findings, kind, row);
    if ("string" in row || "permission" in row) lintGrantRow(findings, row);
    if ("string" in row || "parent" in row) granting.add(row.role);
    if ("parent" in row) heirs.add(row.role);
    if ("permission" in row && shareLists.size <= mostHolders) shareLists.add(after.where("share", row.actor === null ? "group" : "actor", row.actor ?? row.group ?? ""));
    if ("values" in row) lintRecord(findings, row);
    if (kind === "role") lintUse(findings, row.id);
    if ("expiresAt" in row && row.expiresAt !== null && Date.parse(row.expiresAt) <= now) {
      findings.add(warning("expired", `This ${kind} of \`${row.actor ?? row.group}\` expired at ${row.expiresAt}.`), { kind, id: row.id, member: "expiresAt" });
    }
  }
  for (const { kind, id, after: row } of changes) yield void (row || lintRemoval(findings, kind, id));
  if (changesModel) yield* lintStranded(findings, before.model);
  if (changesModel && changes.some(({ kind }) => kind === "resource")) yield* lintRetyped(findings, before.model);
  yield* lintCycles(findings, heirs);
  for (const role of granting) yield* lintRoleOverlaps(findings, role);
  for (const shares of shareLists.size <= mostHolders ? shareLists : []) yield* lintShareOverlaps(findings, shares);
  return { before, after, changes, findings: findings.list() };
}

/** The findings in a policy as it stands, for rows of these kinds. */
export function* findingsIn(snapshot: Snapshot, now: number, among: readonly Kind[] = kinds): Work<RowFinding[]> {
  const draft = new Draft(snapshot);
  draft.restates = (kind) => among.includes(kind);
  return (yield* review(draft, now)).findings;
}

export function faultOf(finding: RowFinding): Fault {
  const { code, kind, id, member, path, hint, fix, source, span } = finding;
  const place = source !== undefined && span && { ...positionOf(source, span.start), span };
  return { code, detail: describeFinding(finding), meta: JSON.parse(JSON.stringify({ kind, id, member, path, hint: hint ?? undefined, fix, ...place })) as JsonObject };
}

/** Throws a 422 that lists the errors, if there are any. */
export function refuseErrors(findings: readonly RowFinding[]): void {
  const errors = findings.filter(isError);
  if (errors.length > 0) throw new Problem(422, errors.map(faultOf));
}
