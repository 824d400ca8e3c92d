import { authorOf } from "../../auth/levels";
import { Problem } from "../../base/problem";
import { inSlices } from "../../base/work";
import { planOf, warningsOf, type Plan, type Warnings } from "../../policy/plan";
import { refusal, tryOut, type Proposal } from "../../policy/proposal";
import { brokenStoredTests } from "../../store/policy-tests";
import type { ApiRequest, Call } from "../http";
import { reasonOf } from "../v1/reason";
import type { Report } from "./progress";

export interface Applied extends Warnings {
  revision: number;
  changeCount: number;
}

export const etagOf = (revision: number): string => `"${revision}"`;

/** A proxy that compresses marks ETags as weak, though they still name one revision. */
export function namesRevision(header: string, revision: number): boolean {
  return header.split(",").some((tag) => ["*", String(revision)].includes(tag.trim().replace(/^(?:W\/)?"(\d+)"$/, "$1")));
}

function checkIfMatch(request: ApiRequest, revision: number): void {
  const header = request.header("if-match");
  if (header === undefined || namesRevision(header, revision)) return;
  const detail = `The policy has changed, and is now at revision ${revision}. Nothing was applied. Look at the changes again, then repeat it.`;
  throw new Problem(412, { code: "stale_etag", detail, source: { header: "If-Match" }, meta: { revision } });
}

/** Says what a file would do, or does it as one revision. */
export async function propose({ request, runtime, caller }: Call, proposal: Proposal, dryRun: boolean, report: Report): Promise<Plan | Applied> {
  const reason = reasonOf(request);
  report({ stage: "checking" });
  if (dryRun || proposal.faults.length > 0) {
    const { snapshot } = await runtime.store.fresh();
    checkIfMatch(request, snapshot.revision);
    const reviewed = await inSlices(tryOut(snapshot, proposal));
    report({ stage: "comparing" });
    const now = Date.now();
    return inSlices(planOf(proposal, reviewed, await brokenStoredTests(runtime.database, reviewed, now), now));
  }

  try {
    const { revision, changes, warnings } = await runtime.store.commit({ author: authorOf(caller), reason }, function* (draft) {
      checkIfMatch(request, draft.base.revision);
      yield* proposal.edit(draft);
      report({ stage: "saving" });
    });
    return { revision, changeCount: changes.length, ...(await inSlices(warningsOf(proposal, warnings, false))) };
  } catch (error) {
    throw error instanceof Problem && error.status === 422 ? await inSlices(refusal(proposal, error.faults)) : error;
  }
}
