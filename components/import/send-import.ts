import { withQuery } from "@/components/shell/links";
import { Problem, type Fault } from "@/lib/base/problem";
import { followProgress, progressType, type Progress } from "@/lib/policy/import/progress";
import type { ImportOptions } from "@/lib/policy/import/read";
import type { ImportKind } from "@/lib/policy/import/tables";
import type { Plan } from "@/lib/policy/plan";

export type ImportPlan = Plan & { kind: ImportKind };

interface Sending {
  content: Blob;
  options: ImportOptions;
  /** Left out for a preview. */
  saving?: { revision: number; reason: string };
  signal?: AbortSignal;
}

const unanswered = new Problem(503, { code: "unreachable", detail: "The server didn’t answer. If you were importing, the history shows whether it was saved." });

/** Goes to the API rather than a server action, which couldn't take a large file or report progress. Throws only `Problem`s. */
export async function sendImport({ content, options, saving, signal }: Sending, report: (progress: Progress) => void): Promise<ImportPlan> {
  const query = Object.fromEntries(Object.entries({ ...options, dryRun: !saving }).map(([name, value]) => [name, value ? String(value) : null]));
  const headers = {
    accept: progressType,
    "content-type": "application/octet-stream",
    ...(saving && { "if-match": `"${saving.revision}"`, "grantbook-reason": encodeURIComponent(saving.reason) }),
  };
  report({ stage: "uploading" });
  try {
    const response = await fetch(withQuery("/api/import", query), { method: "POST", headers, body: content, signal });
    if (response.status === 401) throw new Problem(401, { code: "signed_out", detail: "You are signed out. Sign in from another tab, then try again here." });
    if (!response.ok || !response.body) throw new Problem(response.status, ((await response.json()) as { errors: Fault[] }).errors);
    return await followProgress<ImportPlan>(response.body, report);
  } catch (error) {
    throw error instanceof Problem ? error : unanswered;
  }
}
