import { isFields } from "../../base/json";
import { Problem, type Fault } from "../../base/problem";
import type { Work } from "../../base/work";
import { expected } from "../schemas";
import { readDocument, type Document, type Syntax } from "../text/document";
import type { Layout } from "../text/tree";
import type { Settings } from "../text/walker";
import { FileReader, type Entry } from "./entries";
import { readActors, readGroups, readRoles, readShares } from "./read-grants";
import { readDomains, readRecords, readResources } from "./read-model";
import { allSections, formatVersion, type Section } from "./sections";

export interface PolicyFile {
  document: Document;
  /** The sections that were read, whether or not the file has them. */
  sections: readonly Section[];
  entries: Entry[];
  /** Mistakes of shape. The entries hold whatever could be read around them. */
  faults: Fault[];
}

export const policyLayout: Layout = {
  isLarge: (path) => (path.length === 1 && path[0] !== "version") || (path.length === 2 && path[0] === "records"),
  typeAt(path) {
    const [section, , key] = path;
    if (section === "version" || section === "records" || (section === "actors" && key === "attributes") || (section === "roles" && path[4] === "metadata")) return "any";
    return (section === "actors" && key === "disabled") || (key === "scopes" && path[4] === "external") ? "boolean" : "text";
  },
};

const readers: Record<Section, (file: FileReader, root: Settings) => Work<void>> = {
  domains: readDomains,
  resources: readResources,
  roles: readRoles,
  groups: readGroups,
  actors: readActors,
  shares: readShares,
  records: readRecords,
};

/** Since a file replaces what is stored, nothing that merely parses, such as an empty file, may pass for one. */
function versionFault(value: unknown): Fault | null {
  if (!isFields(value)) {
    const detail = value === null ? "The file is empty. An empty policy is `version: 1`." : expected("a map that begins with `version: 1`", value);
    return { code: "invalid_value", detail, source: { pointer: "" } };
  }
  const { version } = value;
  if (version === formatVersion || version === String(formatVersion)) return null;
  const detail = version === undefined ? "`version` is missing. Begin the file with `version: 1`." : `${expected("version 1", version)} A later format needs a later Grantbook.`;
  return { code: "unsupported_version", detail, source: { pointer: "/version" } };
}

/** Sections that aren't asked for are passed over, unchecked. */
export function* policyFileOf(document: Document, sections: readonly Section[] = allSections): Work<PolicyFile> {
  const wrongVersion = versionFault(document.value);
  if (wrongVersion) throw new Problem(422, yield* document.locate([wrongVersion]));
  const file = new FileReader();
  const root = file.settings(document.value, [], ["version", ...allSections]);
  for (const section of sections) yield* readers[section](file, root);
  return { document, sections, entries: file.entries, faults: file.faults };
}

export interface ReadOptions {
  syntax: Syntax;
  sections?: readonly Section[];
  encoding?: string | null;
}

export function* readPolicyFile(bytes: Uint8Array, { syntax, sections, encoding }: ReadOptions): Work<PolicyFile> {
  return yield* policyFileOf(yield* readDocument(bytes, syntax, policyLayout, encoding), sections);
}
