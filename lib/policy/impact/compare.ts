import type { Action } from "../../engine/action";
import { anyOf, decisionOf, expressionOf, type Decision } from "../../engine/decision";
import { fieldNames } from "../../engine/field-groups";
import { viewOf } from "../../engine/redact";
import type { Subject } from "../../engine/subject";
import { bind } from "../../expr/bind";
import { classify } from "../../expr/classify";
import { unknownsIn } from "../../expr/missing";
import { print } from "../../expr/print";
import { readerOf } from "../../expr/read";
import type { Shape } from "../../expr/shape";
import { and, isTrue, literal, never, not, or, type Condition, type Input, type Operand } from "../../expr/tree";
import { operandsOf, sourcesOf, testsOf } from "../../expr/walk";
import { maskedFields, sightOf } from "./fields";
import { changedMeanings, restsOn } from "./meanings";

export type Effect = "gain" | "loss" | "change";

export interface Difference {
  /** `change` is some of each. */
  effect: Effect;
  before: string;
  after: string;
}

/** An actor and an action, before or after. The action is undefined where it isn't declared. */
export interface Side {
  subject: Subject;
  action: Action | undefined;
}

const operandsIn = (condition: Condition): Operand[] => testsOf(condition).flatMap(({ test }) => operandsOf(test));
const inputsIn = (condition: Condition): Input[] => operandsIn(condition).flatMap(sourcesOf).filter((source) => source.kind === "input");
const readsClock = (operand: Operand): boolean => operand.kind === "call" && (["now", "today", "ago"].includes(operand.name) || operand.args.some(readsClock));
const conditionsOf = ({ allows, denies }: Decision): Condition[] => [...allows, ...denies].map(({ condition }) => condition);

const noChanges: ReadonlySet<string> = new Set();

/**
 * Fills in what is stored about the actor. Whatever depends on a request, the clock or a service becomes a test that may come out
 * either way, so that a grant which some request could use is never reported as no change. So does a test whose meaning has `changed`.
 */
function withActor(condition: Condition, subject: Subject, changed: ReadonlySet<string> = noChanges): Condition {
  if (condition.kind === "constant") return condition;
  if ("parts" in condition) return (condition.kind === "and" ? and : or)(condition.parts.map((part) => withActor(part, subject, changed)));
  if ("part" in condition) return (condition.kind === "not" ? not : isTrue)(withActor(condition.part, subject, changed));
  const inputs = inputsIn(condition);
  if (inputs.every(({ source }) => source === "actor" || source === "absent") && !operandsIn(condition).some(readsClock)) {
    const bound = bind(condition, subject);
    if ((unknownsIn(bound).length === 0 || inputs.some(({ source }) => source === "absent")) && restsOn(bound, changed).length === 0) return bound;
  }
  const known = inputs.filter(({ source }) => source === "actor").map((input) => readerOf(input)({}, subject));
  const name = JSON.stringify([print(condition), known, restsOn(condition, changed)]);
  return { kind: "compare", operator: "==", left: { kind: "input", source: "context", path: [name], type: "boolean" }, right: literal("boolean", true) };
}

function describe({ subject, action }: Side, decision: Decision, showValues: boolean, changed: ReadonlySet<string>): string {
  if (!action) return "none";
  const { shape } = action.resource;
  const expression = expressionOf(decision);
  const access = classify(withActor(expression, subject), shape);
  if (access === "none") return decision.denies.length > 0 && classify(not(withActor(anyOf(decision.denies), subject)), shape) === "none" ? "denied" : "none";
  const values = showValues ? new Set(inputsIn(expression).filter(({ source, path }) => source === "actor" && path[0] !== "id").map((input) =>
    `actor.${input.path.join(".")} is ${JSON.stringify(readerOf(input)({}, subject)) ?? "not set"}`,
  )) : [];
  const { fields, masks } = viewOf(action.resource, decision.allows);
  const groups = [...new Set(decision.allows.flatMap(({ fieldGroup }) => fieldGroup ?? []))].sort();
  const lists = { "field groups": groups, hidden: fieldNames(shape).filter((name) => fields && !fields.has(name)), masked: maskedFields(masks) };
  const notes = Object.entries(lists).flatMap(([name, list]) => (list.length > 0 ? [`${name}: ${list.join(", ")}`] : []));
  return [access === "all" ? "every record" : print(expression, { shape, listLimit: 5 }), ...values, ...new Set(conditionsOf(decision).flatMap((condition) => restsOn(condition, changed))), ...notes].join("; ");
}

/** How an actor's access to one action differs, if it does. `personal` says that another actor with the same grants may fare differently. */
export function compare(before: Side, after: Side, shape: Shape): { difference: Difference | null; personal: boolean } {
  const [was, is] = [before, after].map(({ subject, action }): Decision => (action ? decisionOf(subject, action) : { allows: [], denies: [] })) as [Decision, Decision];
  const pairs: Condition[][] = [[expressionOf(was), expressionOf(is)]];
  if ([...was.allows, ...is.allows].some(({ fieldGroup }) => fieldGroup !== null)) {
    for (const field of fieldNames(shape)) {
      const [earlier, later] = [sightOf(was, before.action, field), sightOf(is, after.action, field)];
      // Where no partial mask is held, the sights repeat.
      pairs.push(...earlier.flatMap((sight, i) => (sight === earlier[i - 1] && later[i] === later[i - 1] ? [] : [[sight, later[i] ?? never]])));
    }
  }

  const changed = before.action === after.action ? noChanges : changedMeanings(conditionsOf(was), conditionsOf(is));
  let [gains, loses] = [false, false];
  const exceeds = (one: Condition, other: Condition): boolean => classify(and([one, not(isTrue(other))]), shape) !== "none";
  for (const [earlier = never, later = never] of pairs) {
    const [a, b] = [withActor(earlier, before.subject, changed), withActor(later, after.subject, changed)];
    if (print(a) === print(b)) continue;
    gains ||= exceeds(b, a);
    loses ||= exceeds(a, b);
  }
  const personal = [was, is].flatMap(conditionsOf).some((condition) => inputsIn(condition).some(({ source }) => source === "actor"));
  if (!gains && !loses) return { difference: null, personal };
  const showValues = before.subject.actor !== undefined && after.subject.actor !== undefined && before.subject.actor !== after.subject.actor;
  const effect = gains && loses ? "change" : gains ? "gain" : "loss";
  return { difference: { effect, before: describe(before, was, showValues, changed), after: describe(after, is, showValues, changed) }, personal };
}
