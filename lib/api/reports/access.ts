import { didYouMean } from "../../base/nearest";
import { Problem } from "../../base/problem";
import { breathe, inSlices } from "../../base/work";
import { accessLister, type AccessRow, type AccessSelection } from "../../policy/access-rows";
import type { Snapshot } from "../../policy/snapshot";
import { enabledActors } from "../../policy/who-can/actors";
import type { Call } from "../http";
import type { Report } from "./format";

interface AccessParameters extends AccessSelection {
  actor?: string | undefined;
  asOf?: string | undefined;
}

const sliceMs = 3;

const refuse = (parameter: string, detail: string): Problem => new Problem(400, { code: "invalid_parameter", detail, source: { parameter } });

/** A mistyped name would give an empty report, which reads as "nobody has access". */
function checkNames(snapshot: Snapshot, { actor, resource, action }: AccessParameters): void {
  const { resources } = snapshot.model;
  const actions = [...resources.values()].flatMap(({ name, actions: declared }) => ((resource ?? name) === name ? [...declared.keys()] : []));
  const unknown = (kind: string, name: string, known: string[]): Problem =>
    refuse(kind, `Revision ${snapshot.revision} has no ${kind} \`${name.slice(0, 255)}\`. ${didYouMean(name, known) ?? ""}`.trim());
  if (actor !== undefined && !snapshot.get("actor", actor)) throw unknown("actor", actor, []);
  if (resource !== undefined && !resources.has(resource)) throw unknown("resource", resource, [...resources.keys()]);
  if (action !== undefined && !actions.includes(action)) throw unknown("action", action, actions);
}

export async function accessReport({ runtime, snapshot: live }: Call, given: AccessParameters): Promise<Report<AccessRow>> {
  const { snapshot, now } = given.asOf === undefined ? { snapshot: live, now: Date.now() } : await runtime.past.asOf(live, given.asOf).catch((error: unknown) => {
    throw error instanceof Problem && error.status === 400 ? refuse("asOf", error.message) : error;
  });
  checkNames(snapshot, given);
  const actors = (await inSlices(enabledActors(snapshot))).filter(({ id }) => (given.actor ?? id) === id);
  const rowsOf = accessLister(snapshot, given, now);

  async function* pages(): AsyncIterable<AccessRow[]> {
    let [page, deadline] = [[] as AccessRow[], performance.now() + sliceMs];
    for (const actor of actors) {
      for (const row of rowsOf(actor)) {
        if (row) page.push(row);
        if (performance.now() < deadline) continue;
        yield page;
        await breathe();
        [page, deadline] = [[], performance.now() + sliceMs];
      }
    }
    yield page;
  }
  return { at: now, columns: ["actor", "name", "resource", "action", "access", "source", "tenant", "condition"], pages: pages() };
}
