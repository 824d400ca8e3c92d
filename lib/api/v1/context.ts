import type { Caller } from "../../auth/levels";
import type { Snapshot } from "../../policy/snapshot";
import type { Queryable } from "../../store/database";
import type { ApiRequest } from "../http";
import type { Runtime } from "../runtime";
import type { Edit } from "./edit";

/** What every type is given while it serves one request. */
export interface Context {
  runtime: Runtime;
  request: ApiRequest;
  caller: Caller;
  now: number;
  /** Everything in the answer is at least as new as this revision. */
  revision: number;
  /** What the answer shows, unless it is a write. A list moves it on, to catch up with what PostgreSQL found. */
  snapshot: Snapshot;
  /** Set inside a transaction. */
  connection?: Queryable;
  /** Set inside a write of the policy. */
  edit?: Edit;
}

/** The policy, with this request's changes so far. */
export const policyOf = ({ edit, snapshot }: Context): Pick<Snapshot, "get" | "where"> => edit ?? snapshot;

export function editOf({ edit }: Context): Edit {
  if (!edit) throw new Error("The policy can be changed only inside a commit.");
  return edit;
}
