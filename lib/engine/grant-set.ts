import type { JsonObject } from "../base/json";
import type { Action } from "./action";
import { normalPermission, parsePermission, type Permission } from "./permission";
import { termsOf, type Term } from "./term";

/** A permission string with what is known about it. */
export interface Grant {
  /** In the four- or five-part form. */
  string: string;
  permission: Permission;
  description: string | null;
  /** Such as `role:editor` or `share`. */
  source: string | null;
  metadata: JsonObject | null;
}

/** Throws a `SourceError`. */
export function grantOf(string: string, { description = null, source = null, metadata = null }: Partial<Omit<Grant, "string" | "permission">> = {}): Grant {
  return { string: normalPermission(string), permission: parsePermission(string), description, source, metadata };
}

/** What some grants say about one action. */
export interface Terms {
  allows: readonly Term[];
  denies: readonly Term[];
  /** The grants on the action's `scopeThrough` parents. */
  parentAllows: readonly Term[];
  parentDenies: readonly Term[];
}

const none: readonly Term[] = [];

export const noTerms: Terms = { allows: none, denies: none, parentAllows: none, parentDenies: none };

/** A list that was pushed to has room for sixteen more. */
const compact = (terms: readonly Term[]): readonly Term[] => (terms.length === 0 ? none : terms.slice());

/** What the engine asks of a set of grants. */
export type HeldGrants = Pick<GrantSet, "grants" | "resources" | "on" | "termsFor">;

/** Grants that are held together, such as a role's. They are indexed and compiled once, and shared by every actor that holds them. */
export class GrantSet {
  readonly grants: readonly Grant[];
  readonly #byResource = new Map<string, Grant[]>();
  readonly #wild: readonly Grant[] | undefined;
  #terms: WeakMap<Action, Terms> | undefined;

  constructor(grants: readonly Grant[]) {
    this.grants = grants;
    for (const grant of grants) {
      const others = this.#byResource.get(grant.permission.resource);
      if (others) others.push(grant);
      else this.#byResource.set(grant.permission.resource, [grant]);
    }
    this.#wild = this.#byResource.get("*");
  }

  /** The resources that the grants name, `*` included. */
  get resources(): Iterable<string> {
    return this.#byResource.keys();
  }

  /** The grants that name one of these resources, or `*`. */
  on(resources: Iterable<string>): Grant[] {
    return [...new Set([...resources, "*"])].flatMap((name) => this.#byResource.get(name) ?? []);
  }

  termsFor(action: Action): Terms {
    let terms = this.#terms?.get(action);
    if (terms) return terms;
    if (!this.#wild && action.routes.length === 1 && !this.#byResource.has(action.resource.name)) return noTerms;
    (this.#terms ??= new WeakMap()).set(action, (terms = this.#gather(action)));
    return terms;
  }

  #gather(action: Action): Terms {
    const [direct = noTerms, ...parents] = action.routes.map((route) => termsOf(this.on([route.resource.name]).map(({ permission }) => permission), action, route));
    if ([direct, ...parents].every(({ allows, denies }) => allows.length + denies.length === 0)) return noTerms;
    const [parentAllows, parentDenies] = [parents.flatMap(({ allows }) => allows), parents.flatMap(({ denies }) => denies)];
    return { allows: compact(direct.allows), denies: compact(direct.denies), parentAllows: compact(parentAllows), parentDenies: compact(parentDenies) };
  }
}
