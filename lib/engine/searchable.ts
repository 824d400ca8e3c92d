import { attempt, Problem, SourceError } from "../base/problem";
import { queryFault } from "../dequel/fault";
import { conditionOf } from "../dequel/lower";
import { cite } from "../dequel/scanner";
import type { BoundRelation, BoundSchema, Refusal } from "../dequel/schema";
import { kindOf, schemaOf } from "../dequel/shape-schema";
import type { Join } from "../expr/shape";
import { and, exists, type Condition } from "../expr/tree";
import { asRelated } from "../expr/walk";
import type { Action } from "./action";
import type { Model } from "./model";
import type { Resource } from "./resource";
import { readActionOf, sightOf, type Sight } from "./sight";
import type { Subject } from "./subject";

/** Each use of a relation repeats the related resource's filter, which may hold a great many ids. */
const maxRelationUses = 32;

const refusal = (message: string, hint: string | null = null): Refusal => ({ kind: "refused", message, hint });
const hiddenHint = "Which records match would give its value away.";

/** A user's query on the records that `action` lists, as a condition that reveals nothing the subject may not read. Throws a 400. */
export function queryCondition(query: string, model: Model, subject: Subject, action: Action): Condition {
  // Arguments belong to the action that was asked about.
  const reader = { ...subject, arguments: undefined };
  const sights = new Map<Resource, Sight>();
  let relationUses = 0;

  function schemaFor({ shape }: Resource, sight: Sight): BoundSchema {
    const whole = schemaOf(shape);
    return {
      ...whole,
      resolve(name) {
        const relation = shape.relations.get(name);
        if (relation?.kind === "join") return related(relation, sight);
        const member = whole.resolve(name);
        return member && !sight.shows(name) ? refusal(`${cite(name)} is hidden or masked for this actor, so it can't be searched.`, hiddenHint) : member;
      },
    };
  }

  function related(join: Join, near: Sight): BoundRelation | Refusal {
    const target = model.resources.get(join.target.name) as Resource;
    const far = sights.get(target) ?? sightOf(reader, readActionOf(target));
    sights.set(target, far);
    const hidden = !near.shows(join.from.name) ? join.from : !far.shows(join.to.name) && join.to;
    if (hidden) return refusal(`${cite(join.name)} rests on ${cite(hidden.name)}, which is hidden or masked for this actor.`, hiddenHint);
    const readable = asRelated(far.readable);
    if (!readable) return refusal(`${cite(join.name)} can't be searched, since a scope on ${cite(target.name)} uses a \`fromPath\` argument inside \`exists\`.`);
    if (++relationUses > maxRelationUses) return refusal(`A query may go through relations at most ${maxRelationUses} times.`, "Put conditions on one relation in a block.");
    return { kind: kindOf(join), schema: schemaFor(target, far), where: (test) => exists([join], and([readable, test])) };
  }

  const sight = action.type === "read" ? sightOf(subject, action) : sightOf(subject, readActionOf(action.resource), action);
  const condition = attempt(() => conditionOf(query, schemaFor(action.resource, sight), subject.now));
  if (condition instanceof SourceError) throw new Problem(400, queryFault("invalid_query", condition, query, { pointer: "/query" }));
  return condition;
}
