import type { Access } from "@/components/ui/access-mark";
import type { Action } from "@/lib/engine/action";
import { decisionOf } from "@/lib/engine/decision";
import type { GrantSet } from "@/lib/engine/grant-set";
import { isUnconditional } from "@/lib/engine/permission";
import type { Term } from "@/lib/engine/term";

/** What a role gives whoever holds it, before anything is known about them. */
export interface RoleAccess {
  access: Access;
  /** What narrows it, in a few words each: "own", "public fields", "not archived". */
  limits: string[];
}

const isConstant = ({ condition }: Term, value: boolean): boolean => condition.kind === "constant" && condition.value === value;

function wordsFor({ route, ids, scope, fieldGroup, rest }: Term): string {
  const records = ids && `${route.relation ? `in ${route.relation.name} ` : "id "}${[...ids].sort().join(" or ")}`;
  const condition = rest.kind === "constant" || isUnconditional(scope) ? null : scope;
  return [records, condition, fieldGroup && `${fieldGroup} fields`].filter(Boolean).join(" · ");
}

/** Reads the same decision as a check does. A scope may hold for some actor, so it always counts as a condition. */
export function roleAccess(sets: readonly GrantSet[], action: Action): RoleAccess {
  const holdings = sets.map((grants) => ({ grants, via: null, tenant: null, expired: false }));
  const decision = decisionOf({ refusal: null, holdings, now: 0 }, action);
  const [allows, denies] = [decision.allows, decision.denies].map((terms) => terms.filter((term) => !isConstant(term, false))) as [Term[], Term[]];
  if (denies.some((term) => isConstant(term, true))) return { access: "denied", limits: [] };

  const unlimited = allows.some((term) => wordsFor(term) === "" && isConstant(term, true));
  const limits = [unlimited ? [] : allows.map((term) => wordsFor(term) || "all records"), denies.map((term) => `not ${wordsFor(term)}`)].flatMap((words) => [...new Set(words)].sort());
  if (allows.length === 0) return { access: "none", limits };
  return { access: denies.length === 0 && allows.some((term) => isConstant(term, true)) ? "allowed" : "conditional", limits };
}
