import { judgeClaim, type Judgement } from "../../engine/assertion";
import { withKnownRecord } from "../known-records";
import type { Snapshot } from "../snapshot";
import type { PolicyTest, Suite } from "./read";
import { actionsFor, argumentsFor, modelFor, subjectOf } from "./setting";

export type Verdict = Judgement;

/** Throws a `Problem` if the test names something that doesn't exist. */
export function judge(snapshot: Snapshot, actors: Suite["actors"], test: PolicyTest, now: number): Verdict {
  const { id, record, changes } = test;
  const model = modelFor(snapshot, test);
  const actor = subjectOf(snapshot, actors, test, test.now === undefined ? now : Date.parse(test.now));
  return judgeClaim(model, test, actionsFor(model, test).map((action) => ({
    action,
    question: withKnownRecord(snapshot, { resource: action.resource.name, action: action.name, id, record, changes }),
    subject: { ...actor, arguments: argumentsFor(snapshot, test, action) },
  })));
}
