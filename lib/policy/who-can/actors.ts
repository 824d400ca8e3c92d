import type { Work } from "../../base/work";
import type { Subject } from "../../engine/subject";
import { gather } from "../holdings";
import type { ActorRow } from "../rows";
import type { Snapshot } from "../snapshot";
import type { Asking } from "../subject";
import { sortedBy } from "../text/sorted";

const sorted = new WeakMap<Snapshot, readonly ActorRow[]>();

/** The actors that aren't disabled, by id. */
export function* enabledActors(snapshot: Snapshot): Work<readonly ActorRow[]> {
  const actors = sorted.get(snapshot) ?? (yield* sortedBy(snapshot.all("actor"), ({ id }) => id)).filter(({ disabled }) => !disabled);
  sorted.set(snapshot, actors);
  return actors;
}

/** An enabled actor's subject. It goes round the cache that checks rely on, which a pass over every actor would empty. */
export function passingSubject(policy: Pick<Snapshot, "get" | "where">, { id, attributes }: ActorRow, setting: Omit<Asking, "actor">, now: number): Subject {
  const { holdings } = gather(policy, id, now);
  return { actorId: id, actor: attributes, tenant: setting.tenant, context: setting.context, arguments: setting.arguments, now, refusal: null, holdings };
}
