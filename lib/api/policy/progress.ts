import { errorObjects } from "../../jsonapi/errors";
import { progressType, type Progress } from "../../policy/import/progress";
import { json, type ApiResponse, type Call } from "../http";

export type Report = (progress: Progress) => void;

const pulseMilliseconds = 250;

/**
 * Answers with the work's result. A client that accepts JSON lines is told how far it has got until then, which also keeps proxies
 * from giving up. Its status is then 200 whatever happens, and the last line is `{result}` or `{status, errors}`.
 */
export async function withProgress({ request, runtime }: Call, work: (report: Report) => Promise<{ revision: number }>): Promise<ApiResponse> {
  if (!request.header("accept")?.includes(progressType)) {
    const result = await work(() => undefined);
    return json(result, 200, { etag: `"${result.revision}"`, "grantbook-revision": String(result.revision) });
  }

  let latest: Progress = { stage: "reading" };
  const outcome = work((progress) => (latest = progress)).then(
    (result) => ({ result }),
    (error: unknown) => errorObjects(error, { log: (err, errorId) => runtime.log.error({ err, errorId }, "an import failed") }),
  );
  async function* lines(): AsyncGenerator<string> {
    for (let last; last === undefined; ) {
      last = await Promise.race([outcome, new Promise<undefined>((resolve) => setTimeout(resolve, pulseMilliseconds, undefined))]);
      yield `${JSON.stringify(last ?? latest)}\n`;
    }
  }
  return { status: 200, headers: { "content-type": progressType, "cache-control": "no-store, no-transform", "x-accel-buffering": "no" }, body: lines() };
}
