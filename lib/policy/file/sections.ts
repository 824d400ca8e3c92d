import { didYouMean } from "../../base/nearest";
import { Problem } from "../../base/problem";
import type { Kind, Row } from "../rows";
import { quoted } from "../schemas";

export const formatVersion = 1;

export const allSections = ["domains", "resources", "roles", "groups", "actors", "shares", "records"] as const;
export type Section = (typeof allSections)[number];

const sectionsByKind = {
  domain: "domains",
  domainScope: "domains",
  resource: "resources",
  scope: "resources",
  fieldGroup: "resources",
  role: "roles",
  inheritance: "roles",
  permission: "roles",
  group: "groups",
  actor: "actors",
  membership: "actors",
  assignment: "actors",
  share: "shares",
  record: "records",
} as const satisfies Record<Kind, Section>;

/** Where a row is written in a file. An assignment goes with its holder. */
export function sectionOf(kind: Kind, row: Row): Section {
  return kind === "assignment" && "group" in row && row.group !== null ? "groups" : sectionsByKind[kind];
}

/** Reads a list such as `resources,roles`. An empty one is refused, lest an unset variable replace everything. */
export function parseSections(list: string | null | undefined): readonly Section[] {
  if (list === null || list === undefined) return allSections;
  const names = list.split(",").map((name) => name.trim());
  const unknown = names.find((name) => !allSections.includes(name as Section));
  if (unknown === undefined) return allSections.filter((section) => names.includes(section));
  const hint = didYouMean(unknown, allSections) ?? `The sections are ${allSections.join(", ")}.`;
  const detail = `${unknown === "" ? "A section's name is missing" : `${quoted(unknown)} isn't a section`}. ${hint}`;
  throw new Problem(400, { code: "invalid_query", detail, source: { parameter: "sections" } });
}
