import { finish } from "../../base/work";
import { Draft } from "../draft";
import { loadPolicyText } from "../file/load";
import { refuseErrors, review } from "../review";
import { kinds } from "../rows";
import { Snapshot } from "../snapshot";
import { byId } from "../table";

export const now = Date.parse("2030-06-03T12:00:00Z");

/** The edit that makes a draft equal to a policy file's content. */
export const loading = (policy: object) => (draft: Draft) => loadPolicyText(draft, JSON.stringify({ version: 1, ...policy }));

export function reviewOf(policy: object, base = Snapshot.empty) {
  const draft = new Draft(base);
  finish(loading(policy)(draft));
  return finish(review(draft, now));
}

/** Throws if the policy has errors. */
export function snapshotOf(policy: object, base = Snapshot.empty) {
  const { after, findings } = reviewOf(policy, base);
  refuseErrors(findings);
  return after;
}

/** Every row, in an order that lets two snapshots be compared. */
export const contentOf = (snapshot: Snapshot) => Object.fromEntries(kinds.map((kind) => [kind, [...snapshot.all(kind)].sort(byId)]));
