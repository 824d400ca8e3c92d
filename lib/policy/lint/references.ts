import { hintAt, nearest } from "../../base/nearest";
import type { Work } from "../../base/work";
import { error, warning } from "../../engine/finding";
import { referencesFrom, referencesTo, targetOf, type Reference } from "../references";
import type { Kind, Row } from "../rows";
import type { Snapshot } from "../snapshot";
import type { Findings } from "./findings";

/** Among more names than this, the nearest is slow to find and seldom the one that was meant. */
const mostCandidates = 5_000;

function* idsOf(policy: Snapshot, kind: Kind): Iterable<string> {
  if (policy.count(kind) <= mostCandidates) for (const { id } of policy.all(kind)) yield id;
}

function reportUnknown(findings: Findings, { kind, member, target }: Reference, row: Row, id: string): void {
  // The model reports a resource's unknown domain.
  if (kind === "resource" || !findings.wantsErrors) return;
  const fix = nearest(id, idsOf(findings.policy, target));
  findings.add(error(`unknown_${target}`, `There is no ${target} \`${id}\`.`, fix === null ? {} : { fix, hint: hintAt(fix, id) }), { kind, id: row.id, member });
}

export function lintReferences(findings: Findings, kind: Kind, row: Row): void {
  for (const reference of referencesFrom[kind]) {
    const id = targetOf(row, reference.member);
    if (id !== null && !findings.policy.get(reference.target, id)) reportUnknown(findings, reference, row, id);
  }
}

/** Finds the rows out of focus that still refer to a removed one. */
export function lintRemoval(findings: Findings, kind: Kind, id: string): void {
  for (const reference of referencesTo[kind]) {
    for (const row of findings.policy.where(reference.kind, reference.member, id)) if (!findings.inFocus(reference.kind, row)) reportUnknown(findings, reference, row, id);
  }
}

/** A depth-first search up from these roles, with its own stack, since a chain of roles may be very long. */
export function* lintCycles(findings: Findings, starts: Iterable<string>): Work<void> {
  const { policy } = findings;
  const done = new Set<string>();
  for (const start of starts) {
    const stack = done.has(start) ? [] : [{ role: start, next: 0 }];
    const depths = new Map([[start, 0]]);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const edge = policy.where("inheritance", "role", top.role)[top.next++];
      const depth = edge && depths.get(edge.parent);
      if (!edge) {
        done.add(top.role);
        depths.delete(top.role);
        stack.pop();
      } else if (depth !== undefined) {
        const between = stack.slice(depth, Math.min(depth + 8, stack.length - 1)).map(({ role }) => `\`${role}\``);
        const circle = [`\`${top.role}\``, ...between, ...(stack.length - depth > 9 ? ["…"] : []), `\`${top.role}\``].join(" inherits ");
        findings.add(error("cycle", `Inheritance goes in a circle: ${circle}.`), { kind: "inheritance", id: edge.id, member: "parent" });
      } else if (!done.has(edge.parent)) depths.set(edge.parent, stack.push({ role: edge.parent, next: 0 }) - 1);
      yield;
    }
  }
}

export function lintUse(findings: Findings, id: string): void {
  const { policy } = findings;
  if (policy.where("assignment", "role", id).length + policy.where("inheritance", "parent", id).length > 0) return;
  findings.add(warning("unused_role", `Nobody holds the role \`${id}\`, and no role inherits it.`), { kind: "role", id });
}
