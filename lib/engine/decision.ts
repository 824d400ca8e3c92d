import type { Fields } from "../base/json";
import { bind } from "../expr/bind";
import type { RequestValues } from "../expr/read";
import { and, not, or, unknown, type Condition } from "../expr/tree";
import type { Scalar } from "../expr/values";
import type { Action } from "./action";
import { noTerms, type Terms } from "./grant-set";
import { standingOf, type Subject } from "./subject";
import { keyTest, makeTerm, type Term } from "./term";

/**
 * The one expression for an actor and an action: `(allow or allow or …) and not (deny or deny or …)`.
 * A check evaluates it, a filter lowers it, explain annotates it and the matrix classifies it.
 */
export interface Decision {
  allows: readonly Term[];
  denies: readonly Term[];
}

const unknownTenant = unknown("tenant");

export const doubted = (term: Term): Term => makeTerm({ ...term, rest: and([unknownTenant, term.rest]) });

/** The terms of everything that the subject holds, side by side. */
export function heldTerms(subject: Subject, action: Action): Terms {
  let held = noTerms;
  let merged: { [Side in keyof Terms]: Term[] } | undefined;
  for (const holding of subject.holdings) {
    const standing = standingOf(holding, subject);
    let terms = standing === "dormant" ? noTerms : holding.grants.termsFor(action);
    if (terms === noTerms) continue;
    if (standing === "doubtful") terms = { ...noTerms, denies: terms.denies.map(doubted), parentDenies: terms.parentDenies.map(doubted) };
    if (held === noTerms) held = terms;
    else {
      held = merged ??= { allows: [...held.allows], denies: [...held.denies], parentAllows: [...held.parentAllows], parentDenies: [...held.parentDenies] };
      merged.allows.push(...terms.allows);
      merged.denies.push(...terms.denies);
      merged.parentAllows.push(...terms.parentAllows);
      merged.parentDenies.push(...terms.parentDenies);
    }
  }
  return held;
}

/** A parent's allow as its children get it: a deny on that parent cancels it. */
export function passedDown(allow: Term, parentDenies: readonly Term[]): Term {
  const denies = parentDenies.filter(({ route }) => route === allow.route);
  return denies.length === 0 ? allow : makeTerm({ ...allow, rest: and([allow.rest, not(or(denies.map(({ condition }) => condition)))]) });
}

export function decisionOf(subject: Subject, action: Action): Decision {
  const terms = heldTerms(subject, action);
  if (terms.parentAllows.length === 0) return terms;
  return { allows: [...terms.allows, ...terms.parentAllows.map((allow) => passedDown(allow, terms.parentDenies))], denies: terms.denies };
}

/** For a generic action that involves no record, to which instance grants don't apply. */
export function withoutInstances({ allows, denies }: Decision): Decision {
  return { allows: allows.filter(({ ids }) => !ids), denies: denies.filter(({ ids }) => !ids) };
}

/** Whether the expression is true of the record. */
export function permits({ allows, denies }: Decision, record: Fields, request: RequestValues): boolean {
  for (const allow of allows) {
    if (allow.test(record, request) !== true) continue;
    for (const deny of denies) if (deny.test(record, request) !== false) return false;
    return true;
  }
  return false;
}

/** The terms joined by `or`, with the ids of those that are otherwise alike in one set. */
export function anyOf(terms: readonly Term[]): Condition {
  const alike: { first: Term; sets: ReadonlySet<Scalar>[] }[] = [];
  for (const term of terms) {
    if (!term.ids) continue;
    const group = alike.find(({ first }) => first.route === term.route && first.rest === term.rest);
    if (group) group.sets.push(term.ids);
    else alike.push({ first: term, sets: [term.ids] });
  }
  const instances = alike.map(({ first, sets }) =>
    sets.length === 1 ? first.condition : and([keyTest(first.route, new Set(sets.flatMap((ids) => [...ids]))), first.rest]),
  );
  return or([...terms.filter(({ ids }) => !ids).map(({ condition }) => condition), ...instances]);
}

export const expressionOf = ({ allows, denies }: Decision): Condition => and([anyOf(allows), not(anyOf(denies))]);

/** The expression with the request's values filled in, so that it reads only the record. */
export const filterOf = (decision: Decision, request: RequestValues): Condition => bind(expressionOf(decision), request);
