import { BoundedCache } from "../base/bounded-cache";
import { sameJson } from "../base/json";
import type { Work } from "../base/work";
import { noTerms, type Terms } from "../engine/grant-set";
import type { Model } from "../engine/model";
import { standingOf } from "../engine/subject";
import { gather } from "./holdings";
import { grantDiffer, reachOf } from "./impact/affected";
import { compare, type Difference, type Side } from "./impact/compare";
import { Tally, type Impact, type ImpactLine } from "./impact/tally";
import type { Review } from "./review";
import { subjectFor } from "./subject";
import { sortedBy } from "./text/sorted";

export type { Impact, ImpactLine };

/** Makes the function that gives the declared resources on which grants that name `named` can bear. */
function resourceFinder(models: readonly Model[]): (named: ReadonlySet<string>) => Set<string> {
  const all = new Set(models.flatMap(({ resources }) => [...resources.keys()]));
  const children = new Map<string, string[]>();
  for (const { name, through } of models.flatMap(({ resources }) => [...resources.values()])) {
    for (const { parent } of through) if (!children.get(parent.name)?.push(name)) children.set(parent.name, [name]);
  }
  return (named) => (named.has("*") ? all : new Set([...named].flatMap((name) => [name, ...(children.get(name) ?? [])])));
}

/** Makes a `compare` that does the work once for all the actors whose grants on an action are the same. */
function sharedCompare(): (before: Side, after: Side, isSameActor: boolean) => Difference | null {
  const numbers = new WeakMap<Terms, number>();
  let count = 0;
  const known = new BoundedCache<string, { difference: Difference | null }>(50_000, () => 1);
  const keyOf = ({ subject, action }: Side): string => subject.holdings.flatMap((holding) => {
    const terms = action && standingOf(holding, subject) === "counts" ? holding.grants.termsFor(action) : noTerms;
    if (terms !== noTerms && !numbers.has(terms)) numbers.set(terms, count++);
    return numbers.get(terms) ?? [];
  }).join();

  return (before, after, isSameActor) => {
    const [was, is] = [keyOf(before), keyOf(after)];
    const shape = (after.action ?? before.action)?.resource.shape;
    if (!shape || (was === is && (isSameActor || was === ""))) return null;
    const shared = isSameActor ? known.get(`${was}>${is}`) : undefined;
    if (shared) return shared.difference;
    const { difference, personal } = compare(before, after, shape);
    if (!personal) known.set(`${was}>${is}`, { difference });
    return difference;
  };
}

/** Who gains and who loses what, net of their other roles and denies. The review must have found no errors. */
export function* impactOf({ before, after, changes }: Omit<Review, "findings">, now: number): Work<Impact> {
  const { actors, remodelled } = yield* reachOf(before, after, changes);
  const [tally, differing, differenceOf, resourcesFor] = [new Tally(), grantDiffer(), sharedCompare(), resourceFinder([before.model, after.model])];

  for (const id of yield* sortedBy(actors, (each) => each)) {
    const [was, is] = [subjectFor(before, { actor: id }, now, gather), subjectFor(after, { actor: id }, now, gather)];
    const isSameActor = sameJson(was.actor ?? is.actor, is.actor ?? was.actor);
    if (isSameActor) was.actor = is.actor ??= was.actor;
    const holdings = [...was.holdings, ...is.holdings];
    const resources = new Set(resourcesFor(differing(was.holdings, is.holdings)));
    if (!isSameActor || remodelled.size > 0) {
      for (const name of resourcesFor(new Set(holdings.flatMap(({ grants }) => [...grants.resources])))) if (!isSameActor || remodelled.has(name)) resources.add(name);
    }
    const settings = [null, ...[...new Set(holdings.flatMap(({ tenant }) => tenant ?? []))].sort()].map((tenant) => ({ tenant, was: { ...was, tenant }, is: { ...is, tenant } }));

    const differences: Omit<ImpactLine, "count" | "actors">[] = [];
    for (const resource of resources) {
      const [old, current] = [before.model.resources.get(resource), after.model.resources.get(resource)];
      for (const action of new Set([...(old?.actions.keys() ?? []), ...(current?.actions.keys() ?? [])])) {
        let general: Difference | null = null;
        const exceptTenants: string[] = [];
        for (const setting of settings) {
          const difference = differenceOf({ subject: setting.was, action: old?.action(action) }, { subject: setting.is, action: current?.action(action) }, isSameActor);
          const { tenant } = setting;
          if (difference && !sameJson(difference, general)) differences.push({ ...difference, resource, action, tenant, exceptTenants: tenant === null ? exceptTenants : [] });
          if (tenant === null) general = difference;
          else if (general && !difference) exceptTenants.push(tenant);
          yield;
        }
      }
    }
    tally.add({ id, name: (after.get("actor", id) ?? before.get("actor", id))?.name ?? null }, differences);
    yield;
  }
  let records = 0;
  for (const { kind } of changes) yield void (kind === "record" && records++);
  return { ...tally.total(), records };
}
