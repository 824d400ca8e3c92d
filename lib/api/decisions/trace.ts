import { isFields, own, type JsonObject } from "../../base/json";
import { Problem } from "../../base/problem";
import { isSameAnswer, isSameResult, replay, type Asked, type Replay } from "../../policy/replay";
import type { Snapshot } from "../../policy/snapshot";
import type { Decision } from "../../store/decisions/entry";
import { causeOf, type Cause } from "../../store/history/cause";
import type { Runtime } from "../runtime";

/** An entry of the decision log, asked again of the policy as it was and as it is. */
export interface Trace {
  entry: Decision;
  asked: Asked;
  /** Null if the history lacks its revision. */
  rebuilt: Replay | null;
  current: Replay;
  /** The rebuilt answer is the recorded one. */
  faithful: boolean;
  /** Today's answer isn't the rebuilt one. */
  changed: boolean;
  /** What led to the answer then, and what has changed it since. They read the history, so they are worked out on demand. */
  causeThen(): Promise<Cause | null>;
  causeNow(): Promise<Cause>;
}

/** Fetches the large values that the entry shares with others of its request. */
async function wholeRequest({ decisions }: Runtime, { request: { sameAs, ...request } }: Decision): Promise<JsonObject> {
  const shared = Object.entries(isFields(sameAs) ? sameAs : {});
  const holders = shared.length === 0 ? [] : await decisions.find(shared.map(([, id]) => String(id)));
  for (const [member, id] of shared) {
    const value = holders.find((holder) => holder.id === id)?.request[member];
    if (value !== undefined) request[member] = value;
  }
  return request;
}

function askedIn({ endpoint }: Decision, { id, ...request }: JsonObject, snapshot: Snapshot): Asked {
  // An id that was read from the record is only a label, which may have been cut.
  const key = snapshot.model.resources.get(String(request.resource))?.key.name;
  const isInRecord = id !== null && key !== undefined && isFields(request.record) && own(request.record, key) !== undefined;
  const kind = endpoint === "filter" || endpoint === "permissions" ? endpoint : "check";
  return { kind, request: id === undefined || isInRecord ? request : { ...request, id } } as unknown as Asked;
}

export async function openTrace(runtime: Runtime, id: string): Promise<Trace | null> {
  const [entry] = await runtime.decisions.find([id.toLowerCase()]);
  if (!entry) return null;
  const { snapshot: live } = await runtime.store.fresh();
  const past = await runtime.past.at(live, entry.revision).catch((error: unknown) => (error instanceof Problem && error.status === 400 ? null : Promise.reject(error)));
  const asked = askedIn(entry, await wholeRequest(runtime, entry), past ?? live);
  const at = Date.parse(entry.at);
  const present = { snapshot: live, now: Math.max(at, Date.now()) };
  const [rebuilt, current] = [past && replay(past, asked, at), replay(live, asked, present.now)];
  const { pool } = runtime.database;
  return {
    entry,
    asked,
    rebuilt,
    current,
    faithful: rebuilt !== null && isSameResult(rebuilt.result, entry),
    changed: rebuilt ? !isSameAnswer(rebuilt, current) : !isSameResult(entry, current.result),
    causeThen: async () => past && causeOf(pool, asked, { snapshot: past, now: at }),
    causeNow: () => causeOf(pool, asked, present, { revision: entry.revision, at }),
  };
}
