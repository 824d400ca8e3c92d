import type { Fields, JsonObject } from "../base/json";
import { annotate, type Part } from "../expr/annotate";
import type { Truth } from "../expr/operations";
import type { Action, Route } from "./action";
import { isForOtherIds } from "./check";
import { doubted, heldTerms, passedDown } from "./decision";
import type { Grant } from "./grant-set";
import { isUnconditional } from "./permission";
import { standingOf, stepsOf, type Holding, type Subject } from "./subject";
import { mismatchOf, termsOf, type Mismatch, type Term } from "./term";

/** One grant that the actor holds, and what it had to do with the decision. */
export interface EvaluatedPermission {
  permission: string;
  /** It is part of the expression: it counts in this request, and is for this resource, action and id. */
  matched: boolean;
  /** Why it matched and held, or didn't. */
  reason: string;
  deny: boolean;
  source: string | null;
  description: string | null;
  metadata: JsonObject | null;
  /** How the actor came by it, such as `group:newsroom`, `role:editor`. */
  via: string[];
  tenant: string | null;
  scope: string | null;
  scopeDescription: string | null;
  fieldGroup: string | null;
  /** The relation to the parent, when it bears through `scopeThrough`. */
  through: string | null;
  /** What its term came to. Null is unknown, or that it didn't match. */
  value: boolean | null;
  /** Its term part by part, on the record and on the record with the changes applied. Null if it has no condition. */
  condition: Part | null;
  conditionAfter: Part | null;
}

export interface Setting {
  subject: Subject;
  action: Action;
  records: readonly [Fields] | readonly [Fields, Fields];
  noRecord: boolean;
}

/** A grant's part in the decision, before it is put into words. */
interface Outcome {
  grant: Grant;
  holding: Holding;
  route: Route | undefined;
  term: Term | null;
  truth: Truth;
  /** Set if it didn't match. */
  excuse: string | null;
  /** Lower ranks say more about the decision, and are listed first. */
  rank: number;
}

const excuses: Record<Mismatch, string> = {
  resource: "It is for another resource.",
  action: "It is for another action.",
  create: "An instance grant doesn't apply to creating a record.",
  role_wide_parent: "Only an instance allow on the parent reaches its children.",
};

export const isAboutSomethingElse = ({ reason }: EvaluatedPermission): boolean => reason === excuses.resource || reason === excuses.action;

function outcomeOf(grant: Grant, holding: Holding, route: Route, parentDenies: readonly Term[], { subject, action, records, noRecord }: Setting): Outcome {
  const { permission } = grant;
  const excused = (excuse: string, rank: number): Outcome => ({ grant, holding, route, term: null, truth: null, excuse, rank });
  const mismatch = mismatchOf(permission, action, route);
  if (mismatch) return excused(excuses[mismatch], mismatch === "resource" ? 6 : 5);
  const { allows, denies } = termsOf([permission], action, route);
  let term = allows[0] ?? denies[0];
  if (!term) return excused(`Its id isn't a valid \`${route.resource.key.name}\`.`, 4);
  if (term.ids && noRecord) return excused("No record is involved.", 4);
  if (records.every((record) => term && isForOtherIds(term, record))) return excused("It is for another record.", 4);

  const standing = standingOf(holding, subject);
  if (holding.expired) return excused("It has expired.", 3);
  if (standing === "dormant" || (standing === "doubtful" && !permission.deny)) return excused(`It counts only in the tenant \`${holding.tenant}\`.`, 3);
  if (standing === "doubtful") term = doubted(term);
  if (route.relation && !permission.deny) term = passedDown(term, parentDenies);
  // An allow must hold on both records, while a deny on either blocks.
  const truths = records.map((record) => term.test(record, subject));
  const truth = [permission.deny, undefined, null, !permission.deny].find((candidate) => truths.includes(candidate));
  return { grant, holding, route, term, truth, excuse: null, rank: truth ? 0 : truth === false ? 2 : 1 };
}

function reasonOf({ grant: { permission }, route, term, truth }: Outcome, missing: readonly string[]): string {
  const { deny, conditional, scope } = permission;
  const effect = !deny ? "allows" : route?.relation ? `cancels what \`${route.relation.name}\` passes down` : "denies";
  if (truth === undefined) return `It is unknown without ${missing.map((name) => `\`${name}\``).join(", ")}, so it ${deny ? "blocks" : "allows nothing"}.`;
  if (truth === null) return `It is unknown because of a null, so it ${deny ? "blocks" : "allows nothing"}.`;
  if (isUnconditional(scope) || (deny && !conditional)) {
    if (!truth) return route?.relation ? "A deny on the parent cancels it." : "It is for another record.";
    const ignored = isUnconditional(scope) ? "" : " A plain deny ignores its scope.";
    return `It ${effect}${deny && route?.relation ? "" : !term?.ids ? " every record" : route?.relation ? ` through \`${route.relation.name}\`` : " this record"}.${ignored}`;
  }
  if (!route?.scope(scope)) return `\`${route?.resource.name}\` has no scope \`${scope}\`, so it ${deny ? "blocks" : "allows nothing"}.`;
  if (truth) return `The scope \`${scope}\` holds, so it ${effect}.`;
  return `The scope \`${scope}\` doesn't hold${route.relation && !deny ? ", or a deny on the parent cancels it" : ""}.`;
}

function describe(outcome: Outcome, { subject, action, records }: Setting): EvaluatedPermission {
  const { grant, holding, route, term, truth, excuse } = outcome;
  const { deny, scope, fieldGroup } = grant.permission;
  const isPlain = !term || term.condition.kind === "constant";
  const [condition = null, conditionAfter = null] = isPlain ? [] : records.map((record) => annotate(term.condition, record, subject, { shape: action.resource.shape }));
  return {
    permission: grant.string,
    matched: excuse === null,
    reason: excuse ?? reasonOf(outcome, [...new Set([...(condition?.missing ?? []), ...(conditionAfter?.missing ?? [])])]),
    deny,
    source: grant.source,
    description: grant.description,
    metadata: grant.metadata,
    via: stepsOf(holding.via),
    tenant: holding.tenant,
    scope,
    scopeDescription: (scope !== null && outcome.rank < 6 && route?.resource.scopes.get(scope)?.description) || null,
    fieldGroup,
    through: term?.route.relation?.name ?? null,
    value: truth ?? null,
    condition,
    conditionAfter,
  };
}

/** A grant on `*` can bear by several routes. A deny that blocks directly says more than the same deny on a parent. */
function mostTelling(outcomes: Outcome[]): Outcome[] {
  const [direct] = outcomes;
  return direct?.grant.permission.deny && direct.rank < 2 ? [direct] : outcomes.sort((a, b) => a.rank - b.rank).slice(0, 1);
}

/** An actor may hold a hundred thousand grants. Those that say most about the decision are listed, up to this many. */
const mostListed = 300;

export function evaluateGrants(setting: Setting): { entries: EvaluatedPermission[]; omitted: number } {
  const { subject, action } = setting;
  const { parentDenies } = heldTerms(subject, action);
  const names = action.routes.map(({ resource }) => resource.name);
  const outcomes = subject.holdings.flatMap((holding) => holding.grants.on(names).flatMap((grant) =>
    mostTelling(action.routes.map((route) => outcomeOf(grant, holding, route, parentDenies, setting))),
  ));
  const counting = subject.holdings.filter((holding) => standingOf(holding, subject) === "counts");
  let total = outcomes.length;
  for (const holding of counting) {
    total += holding.grants.grants.length - holding.grants.on(names).length;
    for (const grant of holding.grants.grants) {
      if (outcomes.length >= mostListed) break;
      if (grant.permission.resource === "*" || names.includes(grant.permission.resource)) continue;
      outcomes.push({ grant, holding, route: undefined, term: null, truth: null, excuse: excuses.resource, rank: 6 });
    }
  }
  const listed = outcomes.sort((a, b) => a.rank - b.rank).slice(0, mostListed);
  return { entries: listed.map((outcome) => describe(outcome, setting)), omitted: total - listed.length };
}
