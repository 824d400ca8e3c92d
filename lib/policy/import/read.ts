import { Problem, type Fault } from "../../base/problem";
import { inSlices, type Work } from "../../base/work";
import type { Draft } from "../draft";
import { replacing } from "../file/load";
import { entryFinder, withoutPosition } from "../file/place";
import { policyFileOf, policyLayout, type PolicyFile } from "../file/read";
import type { Proposal } from "../proposal";
import type { Kind } from "../rows";
import { decode } from "../text/decode";
import { parseDocument } from "../text/document";
import { childOf, membersOf } from "../text/tree";
import { respellAttributes } from "./attribute-columns";
import { findRules, readCasbin } from "./casbin";
import { declareNames } from "./declare";
import { findHeader } from "./header";
import { lookalikes } from "./lookalikes";
import { merge } from "./merge";
import { looksLikePolicy, unfenced } from "./policy-text";
import { readTable } from "./read-table";
import { notice, someOf, type Addition, type Sheet } from "./sheet";
import { tableKinds, tables, type DateOrder, type ImportKind } from "./tables";

export interface ImportOptions {
  /** Told from the file's first lines, if left out. */
  kind?: ImportKind;
  /** Also removes whatever is stored of the file's kind, and isn't in the file. */
  replace?: boolean;
  declare?: boolean;
  dateOrder?: DateOrder;
  encoding?: string;
}

export interface Import extends Proposal {
  kind: ImportKind;
}

const replacedKinds: Record<Exclude<ImportKind, "policy">, readonly Kind[]> = {
  permissions: ["permission"],
  assignments: ["assignment"],
  actors: ["actor"],
  shares: ["share"],
  casbin: ["permission", "inheritance", "assignment"],
};

const unusable = (detail: string): Problem => new Problem(422, { code: "unknown_format", detail });

/** Adds the declaring of names, if wanted, to an edit. */
function declaring(proposal: Proposal, entries: PolicyFile["entries"], wanted: boolean): Proposal {
  const notices = [...proposal.notices];
  function* edit(draft: Draft): Work<void> {
    yield* proposal.edit(draft);
    const declared = yield* declareNames(draft, entries);
    notices.length = 0;
    for (const each of [...declared, ...proposal.notices]) notices.push(each);
  }
  return wanted ? { ...proposal, notices, edit } : proposal;
}

function* mergeFile(draft: Draft, { entries, document }: PolicyFile): Work<void> {
  for (const entry of entries) {
    const keys = [...(membersOf(entry.path.reduce(childOf, document.value)) ?? [])].map(([key]) => key);
    const isWhole = ["scope", "domainScope", "fieldGroup", "record"].includes(entry.kind);
    yield void Object.assign(entry, { stated: Object.keys(entry.row).filter((member) => isWhole || keys.includes(member)) });
  }
  yield* merge(draft, entries as Addition[], []);
}

function* placeInSheet({ additions }: Sheet, faults: readonly Fault[]): Work<Fault[]> {
  const entryOf = yield* entryFinder(additions, faults);
  return faults.map((fault) => {
    if (fault.meta?.["kind"] === undefined) return fault;
    const [bare, line] = [withoutPosition(fault), entryOf(fault)?.path[0]];
    return line === undefined ? bare : { ...bare, meta: { ...bare.meta, line } };
  });
}

function sheetProposal(sheet: Sheet, replaced: readonly Kind[], notices: readonly Fault[]): Proposal {
  if (sheet.additions.length === 0 && sheet.faults.length === 0) throw unusable("The file has a header, but no rows.");
  const repeats = sheet.repeats.length === 0 ? [] : [notice("repeated_row", `These lines repeat earlier ones, and count once: ${someOf([...new Set(sheet.repeats)].map(String)).replaceAll("`", "")}.`)];
  const all = [...notices, ...sheet.notices, ...repeats];
  function* edit(draft: Draft): Work<void> {
    for (const each of [...(yield* respellAttributes(draft.base, sheet)), ...(yield* lookalikes(draft.base, sheet.additions))]) all.push(each);
    yield* merge(draft, sheet.additions, replaced);
  }
  return { faults: sheet.faults, notices: all, edit, place: (faults) => placeInSheet(sheet, faults) };
}

function noHeader(kind: ImportKind | undefined): Problem {
  if (kind === "casbin") return unusable("No Casbin rule was found. A rule is a line such as `p, alice, data1, read`.");
  const headers = tableKinds.filter((each) => (kind ?? each) === each).map((each) => `${each}, with ${tables[each].needs.map(([first]) => `\`${first}\``).join(" and ")}`);
  return unusable(`No header was found in the first 50 lines. A table names its columns: ${headers.join("; ")}.${kind ? "" : " A policy file has `version: 1`."}`);
}

/** Reads any file that can be imported. Nothing is checked against the stored policy yet. */
export async function readImport(bytes: Uint8Array, options: ImportOptions, progress: (fraction: number) => void = () => undefined): Promise<Import> {
  const { kind, replace = false, declare = false } = options;
  const { text, notice: assumed } = await inSlices(decode(bytes, options.encoding));
  if (!/\S/.test(text)) throw unusable("The file is empty.");

  const bare = unfenced(text);
  if (kind ? kind === "policy" : looksLikePolicy(bare)) {
    const file = await inSlices(policyFileOf(await inSlices(parseDocument(bare, "yaml", policyLayout, assumed))));
    const proposal = replace ? replacing(file) : { ...replacing(file), edit: (draft: Draft) => mergeFile(draft, file) };
    return { kind: "policy", ...declaring(proposal, file.entries, declare) };
  }

  const start = text.slice(0, 2 ** 17);
  const lines = start.split("\n", 50);
  const header = kind === "casbin" || kind === "policy" ? null : findHeader(lines, kind);
  const rules = kind === "casbin" || (!kind && (!header || header.kind === "actors")) ? findRules(kind || !header ? start.split("\n", 500) : lines.slice(0, header.line)) : null;
  const sheet = rules ? await readCasbin(text, rules, progress) : header ? await readTable(text, header, options.dateOrder, progress) : null;
  if (!sheet) throw noHeader(kind);
  const found = rules || !header ? "casbin" : header.kind;
  const proposal = sheetProposal(sheet, replace ? replacedKinds[found] : [], assumed === null ? [] : [notice("assumed_encoding", assumed)]);
  return { kind: found, ...declaring(proposal, sheet.additions, declare || found === "casbin") };
}
