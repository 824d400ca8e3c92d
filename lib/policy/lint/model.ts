import type { Work } from "../../base/work";
import { isError, type ModelFinding } from "../../engine/finding";
import { memberId } from "../rows";
import type { Findings, Place } from "./findings";

function placeOf({ path: [section, owner, member, ...inside] }: ModelFinding): Place {
  if (member !== "scopes" && member !== "fieldGroups") return { kind: "resource", id: String(owner), member: String(member), path: inside };
  const [name, setting, ...path] = inside;
  const kind = member === "fieldGroups" ? "fieldGroup" : section === "domains" ? "domainScope" : "scope";
  return { kind, id: memberId(String(owner), String(name)), member: String(setting), path };
}

/** Every error in the domains and resources, and the warnings about those in focus. */
export function* lintModel(findings: Findings): Work<void> {
  for (const finding of yield* findings.policy.model.lint()) {
    const place = placeOf(finding);
    const row = findings.policy.get(place.kind, place.id);
    if (isError(finding) || (row && findings.inFocus(place.kind, row))) findings.add(finding, place);
  }
}
