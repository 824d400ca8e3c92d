import type { Fields } from "../../base/json";
import type { Action } from "../../engine/action";
import { filterOf, heldTerms, passedDown } from "../../engine/decision";
import type { HeldGrants } from "../../engine/grant-set";
import { standingOf, stepsOf, type Subject } from "../../engine/subject";
import { idOf, isRoleWide, mismatchOf, type Term } from "../../engine/term";
import { classify } from "../../expr/classify";
import { unknownsIn } from "../../expr/missing";
import { readerOf } from "../../expr/read";

/** One way in which an actor has access. */
export interface Path {
  /** Such as `group:newsroom`, `role:editor`. A share's last step is `share`. */
  via: string[];
  /** The first few of the permissions that give access this way, and how many more there are. */
  permissions: string[];
  omitted: number;
}

const mostPermissions = 5;

function permissionsBehind({ route, ids, scope, fieldGroup }: Term, grants: HeldGrants, action: Action, records: readonly Fields[]): string[] {
  const keys = records.map((record) => readerOf(route.key)(record));
  return grants.on([route.resource.name]).flatMap(({ string, permission }) => {
    const isAlike = !permission.deny && permission.scope === scope && permission.fieldGroup === fieldGroup && isRoleWide(permission) === !ids;
    return isAlike && !mismatchOf(permission, action, route) && (!ids || keys.length === 0 || keys.includes(idOf(permission, route))) ? string : [];
  });
}

/**
 * Makes the function that lists the ways in which a subject has access to these records or, with none given, to any.
 * `hopeful` also counts an allow that needs a value which the request lacks.
 */
export function pathFinder(action: Action, records: readonly Fields[]): (subject: Subject, hopeful?: boolean) => Path[] {
  const known = new WeakMap<Term, string[]>();
  return (subject, hopeful = false) => {
    const { denies, parentDenies } = heldTerms(subject, action);
    function gives(term: Term): boolean {
      const allow = term.route.relation ? passedDown(term, parentDenies) : term;
      if (records.length > 0) return records.some((record) => allow.test(record, subject));
      const filter = filterOf({ allows: [allow], denies }, subject);
      return classify(filter, action.resource.shape) !== "none" || (hopeful && unknownsIn(filter).length > 0);
    }
    return subject.holdings.flatMap((holding) => {
      if (standingOf(holding, subject) !== "counts") return [];
      const { allows, parentAllows } = holding.grants.termsFor(action);
      const lists = [...allows, ...parentAllows].filter(gives).map((term) => {
        if (!known.has(term)) known.set(term, permissionsBehind(term, holding.grants, action, records));
        return known.get(term) ?? [];
      });
      if (lists.length === 0) return [];
      const steps = stepsOf(holding.via);
      const permissions = lists.flatMap((list) => list.slice(0, mostPermissions)).slice(0, mostPermissions);
      const omitted = lists.reduce((sum, { length }) => sum + length, 0) - permissions.length;
      return { via: steps.at(-1)?.startsWith("role:") ? steps : [...steps, "share"], permissions, omitted };
    });
  };
}
