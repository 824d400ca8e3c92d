import type { Fields } from "../../base/json";
import { capabilitiesOn, type Capability } from "../../engine/capabilities";
import { check, type Verdict } from "../../engine/check";
import { permits, type Decision } from "../../engine/decision";
import { explain, type Explanation } from "../../engine/explain";
import { filter, type Filter } from "../../engine/filter";
import { availablePermissions, bearingOn, grantsHeld, resolvedScopes, type AvailablePermission, type ResolvedScope } from "../../engine/introspect";
import type { Model } from "../../engine/model";
import { needsFor, scopesByArgument } from "../../engine/needs";
import type { Question } from "../../engine/question";
import { redactorFor } from "../../engine/redactor";
import type { Subject } from "../../engine/subject";
import type { RequestValues } from "../../expr/read";
import { asked, GrantbookError } from "../errors";
import type { Details, FilterOptions, Redacted, Untyped } from "../schema";
import type { Access } from "./access";
import type { Fetched } from "./fetcher";
import { Grants, type Decisions } from "./grants";
import { withRelations } from "./load";
import type { PermissionInput } from "./options";
import { noResolver, type Plan } from "./plan";
import type { Slots } from "./slots";

type AnyDetails = Details<Untyped, string>;

const noRecord: Fields = {};
const nothing: Decision = { allows: [], denies: [] };

function questionOf(resource: string, action: string, record: object | undefined, { id, changes }: AnyDetails = {}): Question {
  return { resource, action, id, record: (record ?? undefined) as Fields | undefined, changes: changes as Fields | undefined };
}

export class Handle implements Access {
  readonly model: Model;
  readonly #plan: Plan;
  readonly #slots: Slots;
  /** The same for every resource, or by resource. */
  readonly #grants: Grants | ReadonlyMap<string, Grants>;
  readonly #request: RequestValues;
  readonly #decisions: Decisions;
  readonly #fetched: Fetched | undefined;

  constructor(plan: Plan, slots: Slots, grants: Grants | ReadonlyMap<string, Grants>, request: RequestValues, fetched: Fetched | undefined) {
    this.model = slots.model;
    this.#slots = slots;
    this.#plan = plan;
    this.#grants = grants;
    this.#request = request;
    this.#decisions = grants instanceof Grants ? grants.decisionsUnder(slots) : [];
    this.#fetched = fetched;
  }

  get revision(): number | null {
    return this.#fetched?.revision ?? null;
  }

  get validUntil(): Date | null {
    const until = this.#fetched?.validUntil ?? Infinity;
    return until === Infinity ? null : new Date(until);
  }

  can(resource: string, action: string, record?: object, details?: AnyDetails): boolean {
    if (details !== undefined) return this.check(resource, action, record, details).allowed;
    return permits(this.#decisionOn(resource, action), (record as Fields | undefined) ?? noRecord, this.#request);
  }

  check(resource: string, action: string, record?: object, details?: AnyDetails): Verdict {
    return asked(() => check(this.model, this.subjectOn(resource, details), questionOf(resource, action, record, details)));
  }

  explain(resource: string, action: string, record?: object, details?: AnyDetails): Explanation {
    return asked(() => explain(this.model, this.subjectOn(resource, details), questionOf(resource, action, record, details)));
  }

  filter(resource: string, action: string, options: FilterOptions & AnyDetails = {}): Filter {
    const { id, query, alias, firstParameter, form } = options;
    // A query can reach into related resources, so it needs their grants too.
    if (query && !(this.#grants instanceof Grants)) throw new GrantbookError("invalid_request", "A `query` needs one resolver for every resource, and a `forActor` with no `resources`.");
    return asked(() => filter(this.model, this.subjectOn(resource, options), { resource, action, id, query, alias, firstParameter, form }));
  }

  redact<Row, Can extends string = never>(resource: string, records: readonly Row[], options: { action?: string; can?: readonly Can[]; arguments?: Fields } = {}): Redacted<Row, Can>[] {
    const redactOne = redactorFor(this.model, this.subjectOn(resource, options), { resource, action: options.action, can: options.can });
    return records.map((record) => redactOne(record as Fields) as Redacted<Row, Can>);
  }

  async load<Row extends object>(resource: string, actions: string | readonly string[], record: Row): Promise<Row> {
    const shape = this.model.resources.get(resource)?.shape;
    const decisions = [actions].flat().map((action) => this.#decisionOn(resource, action));
    // With no allow, the denies can't change the answer.
    const terms = decisions.flatMap(({ allows, denies }) => (allows.length > 0 ? [...allows, ...denies] : []));
    return shape ? ((await withRelations(this.#plan.options, shape, needsFor({ allows: terms, denies: [] }).record, record as Fields)) as Row) : record;
  }

  capabilities(resource?: string): Capability[] {
    const names = resource === undefined ? (this.#grants instanceof Grants ? this.model.resources : this.#grants).keys() : [resource];
    return [...names].flatMap((name) => this.model.resources.get(name) ?? []).flatMap((found) => capabilitiesOn(this.subjectOn(found.name), found));
  }

  allowedActions(resource: string): string[] {
    return this.capabilities(resource).filter(({ access }) => access !== "none").map(({ action }) => action);
  }

  permissions(resource: string): Required<PermissionInput>[] {
    const found = this.model.resources.get(resource);
    return (found ? grantsHeld(this.subjectOn(resource), bearingOn(found)) : []).map(({ string, description, source, metadata }) => ({ string, description, source, metadata }));
  }

  availablePermissions(resource: string): AvailablePermission[] {
    const found = this.model.resources.get(resource);
    return found ? availablePermissions(found) : [];
  }

  scopes(resource: string): (ResolvedScope & { arguments: string[] })[] {
    const found = this.#plan.model.resources.get(resource);
    if (!found) return [];
    const users = [...scopesByArgument(found)];
    return resolvedScopes(found).map((scope) => ({ ...scope, arguments: users.filter(([, names]) => names.includes(scope.name)).map(([argument]) => argument) }));
  }

  subjectOn(resource: string, details?: Pick<AnyDetails, "arguments">): Subject {
    const grants = this.model.resources.has(resource) ? this.#grantsOn(resource) : undefined;
    const { actorId, actor, tenant, context, now } = this.#request;
    return { actorId, actor, tenant, context, arguments: details?.arguments, now, refusal: grants?.refusal ?? null, holdings: grants?.holdings ?? [] };
  }

  #grantsOn(name: string): Grants {
    const grants = this.#grants instanceof Grants ? this.#grants : this.#grants.get(name);
    if (grants) return grants;
    throw this.#plan.bindingsFor([name]).length === 0 ? noResolver(name) : new GrantbookError("not_resolved", `\`${name}\` isn't among the \`resources\` that \`forActor\` was given.`);
  }

  #decisionOn(resource: string, action: string): Decision {
    const slot = this.#slots.find(resource, action);
    return slot ? (this.#decisions[slot.index] ??= this.#grantsOn(resource).decisionOn(slot.action, this.#slots)) : nothing;
  }
}
