import { own, type JsonObject } from "../../base/json";
import { Problem, type Fault } from "../../base/problem";
import { isStorableText } from "../../expr/values";
import type { ApiRequest } from "../http";

const longest = 2_000;

/** Why a write was made, for the history: the document's `meta.reason`, or else the `Grantbook-Reason` header. */
export function reasonOf(request: ApiRequest, meta: JsonObject = {}): string | undefined {
  const inBody = own(meta, "reason") ?? undefined;
  const source: Fault["source"] = inBody === undefined ? { header: "Grantbook-Reason" } : { pointer: "/meta/reason" };
  const reason = inBody ?? decoded(request.header("grantbook-reason"));
  if (reason === undefined || (typeof reason === "string" && reason.length <= longest && isStorableText(reason))) return reason?.trim() || undefined;
  throw new Problem(400, { code: "invalid_reason", detail: `A reason is text of at most ${longest} characters, with no NUL.`, source });
}

/** A header holds only ASCII, so the rest comes percent-encoded. A `%` that encodes nothing stands for itself. */
function decoded(header: string | undefined): string | undefined {
  return header?.replace(/(%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}
