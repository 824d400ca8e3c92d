import { authorOf } from "../../auth/levels";
import type { JsonObject } from "../../base/json";
import { Problem, type Fault } from "../../base/problem";
import { describeFinding } from "../../engine/finding";
import type { Storage } from "../../jsonapi/resource";
import type { RowFinding } from "../../policy/review";
import type { Context } from "./context";
import { Edit } from "./edit";
import { Origins } from "./origins";
import { reasonOf } from "./reason";

const warningsShown = 100;

/** One request is one commit, which lints the policy as the whole request leaves it. */
export const policyStorage: Storage<Context> = {
  async transact<T>(context: Context, meta: JsonObject, body: (inside: Context) => Promise<T>) {
    const origins = new Origins();
    const about = { author: authorOf(context.caller), reason: reasonOf(context.request, meta) };
    let value!: T;
    const { revision, warnings } = await context.runtime.store
      .commit(about, async (draft, connection) => {
        value = await body({ ...context, revision: draft.base.revision, snapshot: draft.base, connection, edit: new Edit(draft, origins) });
      })
      .catch((error: unknown) => {
        throw error instanceof Problem ? new Problem(error.status, error.faults.map((fault) => located(fault, origins))) : error;
      });
    return {
      value,
      meta: { revision, warnings: warnings.slice(0, warningsShown).map((warning) => warningOf(warning, origins)) },
      headers: { "grantbook-revision": String(revision) },
    };
  },
  etag: ({ revision }) => `"${revision}"`,
};

function located(fault: Fault, origins: Origins): Fault {
  const pointer = fault.meta?.["kind"] === undefined ? undefined : origins.pointerTo(fault.meta);
  return pointer === undefined ? fault : { ...fault, source: { pointer } };
}

function warningOf(finding: RowFinding, origins: Origins): JsonObject {
  const pointer = origins.pointerTo(finding);
  return { code: finding.code, detail: describeFinding(finding), ...(pointer !== undefined && { source: { pointer } }) };
}
