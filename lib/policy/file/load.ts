import { Problem } from "../../base/problem";
import type { Work } from "../../base/work";
import type { Draft } from "../draft";
import type { Proposal } from "../proposal";
import { parseDocument } from "../text/document";
import { placeInFile } from "./place";
import { policyFileOf, policyLayout, type PolicyFile } from "./read";
import { replaceSections } from "./replace";

/** The proposal to make the file's sections the stored ones. */
export function replacing(file: PolicyFile): Proposal {
  const { notice } = file.document;
  return {
    faults: file.faults,
    notices: notice === null ? [] : [{ code: "assumed_encoding", detail: notice }],
    edit: (draft) => replaceSections(draft, file),
    place: (faults, withLines) => placeInFile(file, faults, withLines),
  };
}

/** Makes a draft equal to a policy file's text, in YAML or JSON. */
export function* loadPolicyText(draft: Draft, text: string): Work<void> {
  const file = yield* policyFileOf(yield* parseDocument(text, "yaml", policyLayout));
  if (file.faults.length > 0) throw new Problem(422, file.faults);
  yield* replaceSections(draft, file);
}
