import { attempt, SourceError } from "../../base/problem";
import type { Work } from "../../base/work";
import { error, isError } from "../../engine/finding";
import { lintGrant, vocabulariesOf } from "../../engine/lint-grant";
import { overlapLinter, type Neighbour } from "../../engine/lint-overlap";
import type { Model } from "../../engine/model";
import { parsePermission, piecesOf } from "../../engine/permission";
import type { PermissionRow, ShareRow } from "../rows";
import type { Findings, Place } from "./findings";

type GrantRow = PermissionRow | ShareRow;

const stringOf = (row: GrantRow): string => ("string" in row ? row.string : row.permission);
const placeOf = (row: GrantRow): Place => ("string" in row ? { kind: "permission", id: row.id, member: "string" } : { kind: "share", id: row.id, member: "permission" });

export function lintGrantRow(findings: Findings, row: GrantRow): void {
  if (!findings.wantsErrors) return;
  const source = stringOf(row);
  let found = lintGrant(source, findings.policy.model);
  if (!("string" in row) && !found.some(isError)) {
    const { instance } = piecesOf(source);
    const details = { source, span: { start: instance.start, end: instance.end }, hint: "For every record, put the permission in a role." };
    if (instance.text === "*") found = [error("parse_error", "A share names one record, so its instance can't be `*`.", details)];
  }
  for (const finding of found) findings.add(finding, placeOf(row));
}

/** The resources, `*` among them, on which a grant that was sound may no longer be. */
function narrowed(before: Model, after: Model): Set<string> {
  const now = vocabulariesOf(after);
  const lost = [...vocabulariesOf(before)].filter(([name, had]) =>
    (["actions", "familyActions", "scopes", "fieldGroups"] as const).some((member) => {
      const has = now.get(name)?.[member];
      return !has || [...had[member].keys()].some((word) => !has.has(word));
    }),
  );
  return new Set(lost.map(([name]) => name));
}

/** Finds the grants out of focus that name something which the model has lost. */
export function* lintStranded(findings: Findings, before: Model): Work<void> {
  const { policy } = findings;
  const resources = narrowed(before, policy.model);
  for (const kind of resources.size > 0 ? (["permission", "share"] as const) : []) {
    for (const row of policy.all(kind)) {
      yield;
      const source = stringOf(row);
      if (!resources.has(source.slice(Number(source.startsWith("!")), source.indexOf(":"))) || findings.inFocus(kind, row) || !findings.wantsErrors) continue;
      for (const finding of lintGrant(source, policy.model).filter(isError)) findings.add(finding, placeOf(row));
    }
  }
}

function neighboursAmong(rows: readonly GrantRow[], from: string | null): (Neighbour & { row: GrantRow })[] {
  return rows.flatMap((row) => {
    const permission = attempt(() => parsePermission(stringOf(row)));
    return permission instanceof SourceError ? [] : [{ permission, from, row }];
  });
}

function* lintOverlaps(findings: Findings, rows: readonly GrantRow[], inherited: readonly Neighbour[]): Work<void> {
  if (rows.length + inherited.length < 2) return;
  const own = neighboursAmong(rows, null);
  const lint = overlapLinter([...own, ...inherited], findings.policy.model);
  for (const grant of own) {
    const finding = lint(grant, stringOf(grant.row));
    if (finding) findings.add(finding, placeOf(grant.row));
    yield;
  }
}

// Overlaps are only warnings, so the search for them is bounded. That keeps a save's cost in proportion to the save.
const mostAncestors = 50;
const mostShares = 200;

export function* lintRoleOverlaps(findings: Findings, role: string): Work<void> {
  const { policy } = findings;
  const rows = policy.where("permission", "role", role);
  if (rows.length === 0 || !findings.wantsWarnings) return;
  const lineage = new Set([role]);
  for (const heir of lineage) for (const { parent } of policy.where("inheritance", "role", heir)) if (lineage.size <= mostAncestors) lineage.add(parent);
  yield* lintOverlaps(findings, rows, [...lineage].slice(1).flatMap((parent) => neighboursAmong(policy.where("permission", "role", parent), parent)));
}

/** Among one holder's shares, those with the same tenant and expiry are compared. */
export function* lintShareOverlaps(findings: Findings, shares: readonly ShareRow[]): Work<void> {
  if (shares.length > mostShares || !findings.wantsWarnings) return;
  for (const terms of new Set(shares.map(termsOf))) yield* lintOverlaps(findings, shares.filter((share) => termsOf(share) === terms), []);
}

const termsOf = ({ tenant, expiresAt }: ShareRow): string => `${expiresAt} ${tenant ?? ""}`;
