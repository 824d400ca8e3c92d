import type { ActionResult } from "@/lib/auth/action-result";
import { unescapeProto } from "@/lib/base/proto-member";

/** A server action's promise rejects when the server can't be reached. This makes that one more failure to show. */
export async function callAction<T>(call: Promise<ActionResult<T>>): Promise<ActionResult<T>> {
  try {
    return unescapeProto(await call);
  } catch {
    return { ok: false, status: 503, message: "The server didn’t answer. What you typed is still here, so try again.", faults: [] };
  }
}
