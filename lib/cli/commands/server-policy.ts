import { finish } from "../../base/work";
import { Draft } from "../../policy/draft";
import { loadPolicyText } from "../../policy/file/load";
import { Snapshot } from "../../policy/snapshot";
import { loadPolicy } from "./files";
import { send, type Target } from "./server";

/** The whole policy of a file or a server. */
export async function policyOf(target: Target): Promise<Snapshot> {
  if (target.policy !== undefined) return loadPolicy(target.policy);
  const draft = new Draft(Snapshot.empty);
  finish(loadPolicyText(draft, await (await send(target, "GET", "/api/policy")).text()));
  return draft.snapshot;
}
