import type { Work } from "../../base/work";
import type { HeldGrants } from "../../engine/grant-set";
import type { Model } from "../../engine/model";
import type { Holding } from "../../engine/subject";
import type { Change } from "../rows";
import type { Snapshot } from "../snapshot";

/** What some changes may bear on. It errs on the side of too much: the comparison that follows is what decides. */
export interface Reach {
  actors: Set<string>;
  /** Resources whose own definition, or that of one they depend on, has changed. */
  remodelled: Set<string>;
}

function withDependants(names: Set<string>, models: readonly Model[]): Set<string> {
  const dependants = new Map<string, string[]>();
  for (const { name, shape } of names.size > 0 ? models.flatMap(({ resources }) => [...resources.values()]) : []) {
    for (const { target } of shape.relations.values()) if (!dependants.get(target.name)?.push(name)) dependants.set(target.name, [name]);
  }
  for (const name of names) for (const dependant of dependants.get(name) ?? []) names.add(dependant);
  return names;
}

export function* reachOf(before: Snapshot, after: Snapshot, changes: readonly Change[]): Work<Reach> {
  const [actors, groups, roles, domains, resources] = [new Set<string>(), new Set<string>(), new Set<string>(), new Set<string>(), new Set<string>()];
  const addHolder = ({ actor, group }: { actor: string | null; group: string | null }): unknown => (actor === null ? groups.add(group ?? "") : actors.add(actor));
  for (const change of changes) {
    const { kind } = change;
    if (change.kind === "domainScope") domains.add((change.after ?? change.before)?.domain ?? "");
    for (const side of [change.before, change.after]) {
      if (!side || kind === "record") continue;
      if (kind === "actor" || kind === "resource") (kind === "actor" ? actors : resources).add(side.id);
      else if ("actor" in side) addHolder(side);
      else if ("role" in side) roles.add(side.role);
      else if ("resource" in side) resources.add(side.resource);
    }
    yield;
  }
  for (const snapshot of [before, after]) {
    for (const domain of domains) for (const { id } of snapshot.where("resource", "domain", domain)) resources.add(id);
    for (const role of roles) {
      for (const heir of snapshot.where("inheritance", "parent", role)) roles.add(heir.role);
      for (const assignment of snapshot.where("assignment", "role", role)) yield void addHolder(assignment);
    }
    for (const group of groups) for (const { actor } of snapshot.where("membership", "group", group)) yield void actors.add(actor);
    if (resources.size > 0) for (const { id } of snapshot.all("actor")) yield void actors.add(id);
  }
  return { actors, remodelled: withDependants(resources, [before.model, after.model]) };
}

/** Makes the function that names the resources, `*` among them, on which an actor's grants differ between two sets of holdings. */
export function grantDiffer(): (before: readonly Holding[], after: readonly Holding[]) => Set<string> {
  const latest = new WeakMap<HeldGrants, { other: HeldGrants; resources: string[] }>();

  function between(a: HeldGrants, b: HeldGrants): string[] {
    const known = latest.get(a);
    if (known?.other === b) return known.resources;
    const only = (one: HeldGrants, other: HeldGrants): string[] => {
      const strings = new Set(other.grants.map(({ string }) => string));
      return one.grants.filter(({ string }) => !strings.has(string)).map(({ permission }) => permission.resource);
    };
    const resources = [...new Set([...only(a, b), ...only(b, a)])];
    latest.set(a, { other: b, resources });
    return resources;
  }

  const byOrigin = (holdings: readonly Holding[]): Map<string, HeldGrants> =>
    new Map(holdings.filter(({ expired }) => !expired).map(({ via, tenant, grants }) => [JSON.stringify([via?.step, tenant]), grants]));

  return (before, after) => {
    const [old, current] = [byOrigin(before), byOrigin(after)];
    const resources = new Set<string>();
    for (const origin of new Set([...old.keys(), ...current.keys()])) {
      const [a, b] = [old.get(origin), current.get(origin)];
      if (a !== b) for (const name of a && b ? between(a, b) : ((a ?? b)?.resources ?? [])) resources.add(name);
    }
    return resources;
  };
}
