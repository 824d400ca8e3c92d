import { Problem } from "../../../base/problem";
import { finish } from "../../../base/work";
import { readImport, type ImportOptions } from "../../import/read";
import { tryOut, type Proposal } from "../../proposal";
import { Snapshot } from "../../snapshot";
import type { Syntax } from "../../text/document";
import { writeDocument } from "../../text/write";
import { exportPolicy } from "../export";
import { replacing } from "../load";
import { readPolicyFile, type ReadOptions } from "../read";

export const proposalOf = (text: string, options: Partial<ReadOptions> = {}): Proposal => replacing(finish(readPolicyFile(Buffer.from(text), { syntax: "yaml", ...options })));

/** The policy that a file's text, or its content less `version`, describes. */
export function policyFrom(file: string | object): Snapshot {
  return finish(tryOut(Snapshot.empty, proposalOf(typeof file === "string" ? file : JSON.stringify({ version: 1, ...file })))).after;
}

export const textOf = (snapshot: Snapshot, syntax: Syntax = "json") => [...writeDocument(finish(exportPolicy(snapshot)), syntax)].join("");

export async function imported(base: Snapshot, file: string | Uint8Array, options: ImportOptions = {}) {
  const proposal = await readImport(typeof file === "string" ? Buffer.from(file) : file, options);
  const reviewed = finish(tryOut(base, proposal));
  return { ...reviewed, kind: proposal.kind, notices: proposal.notices.map(({ code }) => code), file: JSON.parse(textOf(reviewed.after)) };
}

/** Each fault that `work` is refused for, as its line, its code and its words. */
export async function refusals(work: () => unknown): Promise<string[]> {
  try {
    await work();
  } catch (error) {
    if (error instanceof Problem) return error.faults.map(({ meta, code, detail }) => `${meta?.["line"] ?? "-"} ${code}: ${detail}`);
    throw error;
  }
  throw new Error("It wasn't refused.");
}
