import { sameJson } from "../base/json";
import type { Action } from "../engine/action";
import { decisionOf, filterOf } from "../engine/decision";
import { bearingOn } from "../engine/introspect";
import type { Resource } from "../engine/resource";
import type { Subject } from "../engine/subject";
import { classify } from "../expr/classify";
import { unknownsIn } from "../expr/missing";
import { print } from "../expr/print";
import type { ActorRow } from "./rows";
import type { Snapshot } from "./snapshot";
import { passingSubject } from "./who-can/actors";
import { pathFinder } from "./who-can/paths";

export interface AccessRow {
  actor: string;
  name: string | null;
  resource: string;
  action: string;
  /** `depends` needs a value that only a request or the actor's service can supply. `none` is a tenant's exception to another row. */
  access: "all" | "some" | "depends" | "none";
  /** Each path that gives the access, as in `group:newsroom > role:editor`. */
  source: string;
  /** Null is outside any tenant, and in every tenant that has no row of its own. */
  tenant: string | null;
  /** Which records, written as a scope. */
  condition: string | null;
}

export interface AccessSelection {
  resource?: string | undefined;
  action?: string | undefined;
  tenant?: string | undefined;
}

type Standing = Pick<AccessRow, "access" | "source" | "condition">;

const noAccess: Standing = { access: "none", source: "", condition: null };

/** Makes the function that goes through what one enabled actor can do. It gives null for each step that makes no row, so that its caller can pause. */
export function accessLister(snapshot: Snapshot, selection: AccessSelection, now: number): (actor: ActorRow) => Generator<AccessRow | null> {
  const resources = [...snapshot.model.resources.values()].filter(({ name }) => (selection.resource ?? name) === name);
  const reached = new Map<string, Resource[]>([["*", resources]]);
  for (const resource of resources) for (const name of bearingOn(resource)) reached.set(name, [...(reached.get(name) ?? []), resource]);
  const finders = new Map<Action, ReturnType<typeof pathFinder>>();

  function standingIn(subject: Subject, action: Action): Standing {
    const { shape } = action.resource;
    const filter = filterOf(decisionOf(subject, action), subject);
    const [access, missing] = [classify(filter, shape), unknownsIn(filter)];
    if (access === "none" && missing.length === 0) return noAccess;
    if (!finders.has(action)) finders.set(action, pathFinder(action, []));
    const source = (finders.get(action)?.(subject, access !== "all") ?? []).map(({ via }) => via.join(" > "));
    const condition = access === "all" ? null : access === "none" ? `needs ${missing.join(", ")}` : print(filter, { shape });
    return { access: access === "none" ? "depends" : access, source: [...new Set(source)].join("; "), condition };
  }

  return function* (actor) {
    const held = passingSubject(snapshot, actor, {}, now);
    yield null;
    const holdings = held.holdings.filter(({ expired }) => !expired);
    const tenants = selection.tenant === undefined ? new Set([null, ...holdings.map(({ tenant }) => tenant)]) : [selection.tenant];
    // The row without a tenant also speaks for every tenant in which the actor holds nothing more, so a scope can't know which it is.
    const anywhere = { ...held, holdings: holdings.filter(({ tenant }) => tenant === null), tenant: undefined };
    const subjects = Array.from(tenants, (tenant) => (tenant === null ? anywhere : { ...held, holdings, tenant }));
    const named = new Set(holdings.flatMap(({ grants }) => [...grants.resources]));
    for (const resource of [...new Set([...named].flatMap((name) => reached.get(name) ?? []))].sort((a, b) => (a.name < b.name ? -1 : 1))) {
      for (const name of resource.actions.keys()) {
        const action = (selection.action ?? name) === name ? resource.action(name) : undefined;
        if (!action) continue;
        let general = noAccess;
        for (const subject of subjects) {
          const standing = standingIn(subject, action);
          yield sameJson(standing, general) ? null : { actor: actor.id, name: actor.name, resource: resource.name, action: name, tenant: subject.tenant ?? null, ...standing };
          if (subject === anywhere) general = standing;
        }
      }
    }
  };
}
