import type { Fields } from "../../base/json";
import type { Verdict } from "../../engine/check";
import type { Model } from "../../engine/model";
import { isStorableText } from "../../expr/values";
import { keptFor, keptForSearch, keptJson, type Kept } from "../../policy/kept-values";
import { labelLength, type Origin } from "../../store/decisions/entry";
import type { LogSettings } from "../../store/decisions/settings";
import type { DecisionWriter } from "../../store/decisions/writer";

interface GivenActor {
  id: string;
  attributes?: Fields | undefined;
  roles?: readonly string[] | undefined;
  groups?: readonly string[] | undefined;
}

/** Any request to the resolver. */
export interface LoggedRequest {
  actor?: string | GivenActor | null | undefined;
  resource?: string | undefined;
  action?: string | undefined;
  id?: string | number | bigint | null | undefined;
  record?: Fields | undefined;
  changes?: Fields | undefined;
  tenant?: string | null | undefined;
  context?: Fields | undefined;
  arguments?: Fields | undefined;
  query?: string | undefined;
  /** The type that AuthZEN gave for the actor. */
  actorType?: string | undefined;
}

/** An entry that holds what was kept of a value. */
interface Holder {
  member: string;
  kept: Kept;
  number: number;
}

/** A default of `check-many` is sent once but belongs to thousands of checks. One that is longer than this is also stored once. */
const largeValue = 1000;

const fitsLabel = (value: unknown): boolean => typeof value === "string" && value.length <= labelLength && isStorableText(value);
const labelOf = (value: unknown): string | null => (typeof value === "string" ? value : typeof value === "number" ? String(value) : null);

function actorJson({ id, attributes, roles, groups }: GivenActor, kept: Kept): string {
  const given = JSON.stringify({ id, roles, groups });
  return attributes ? `${given.slice(0, -1)},"attributes":${keptJson(attributes, kept)}}` : given;
}

/** Logs the decisions of one request. */
export class Recorder {
  readonly #writer: DecisionWriter;
  readonly #mode: LogSettings["mode"];
  readonly #model: Model;
  readonly #origin: Origin;
  /** The last entry's number. */
  #number: number | null = null;
  /** For each large value, the entries that hold it. */
  #large: Map<unknown, Holder[]> | undefined;
  /** The entry that is being made: the members of its JSON, those that are in other entries, and those that it is the first to hold. */
  #members = "";
  #sameAs = "";
  #firsts: Holder[] | undefined;

  constructor(writer: DecisionWriter, mode: LogSettings["mode"], model: Model, origin: Origin) {
    this.#writer = writer;
    this.#mode = mode;
    this.#model = model;
    this.#origin = origin;
  }

  /** The clock to decide by, so that a trace can be rebuilt. */
  get now(): number {
    return this.#origin.at;
  }

  /** The id of the last decision's entry. Null if the settings left it out. */
  get traceId(): string | null {
    return this.#number === null ? null : this.#writer.idOf(this.#origin, this.#number);
  }

  check(request: LoggedRequest, { allowed, reason, missing }: Verdict): void {
    this.#add(request, allowed, reason, missing ? JSON.stringify({ missing }) : null);
  }

  filter(request: LoggedRequest, kind: "all" | "none" | "where"): void {
    this.#add(request, kind !== "none", null, `{"kind":"${kind}"}`);
  }

  permissions(request: LoggedRequest, count: number): void {
    this.#add(request, null, null, `{"count":${count}}`);
  }

  #add(request: LoggedRequest, allowed: boolean | null, reason: string | null, outcome: string | null): void {
    this.#number = null;
    if (this.#mode === "off" || (this.#mode === "denials" && allowed !== false)) return;
    const { actor, resource, action, id, record, changes, tenant, context, arguments: given, query, actorType } = request;
    const declared = resource === undefined ? undefined : this.#model.resources.get(resource);
    const kept = query && declared ? keptForSearch(this.#model, declared) : keptFor(declared);
    this.#members = this.#sameAs = "";
    // A label says it all, unless it is null, isn't text, or had to be cut.
    if (actor !== undefined && actor !== null && !fitsLabel(actor)) this.#keep("actor", actor, kept.actor);
    if (resource !== undefined && !declared && !fitsLabel(resource)) this.#keep("resource", resource);
    if (action !== undefined && !fitsLabel(action)) this.#keep("action", action);
    if (id !== undefined && !fitsLabel(id)) this.#keep("id", id);
    if (tenant !== undefined && !fitsLabel(tenant)) this.#keep("tenant", tenant);
    if (record) this.#keep("record", record, kept.record);
    if (changes) this.#keep("changes", changes, kept.record);
    if (context && kept.context.length > 0) this.#keep("context", context, kept.context);
    if (given && kept.arguments.length > 0) this.#keep("arguments", given, kept.arguments);
    if (actorType !== undefined) this.#keep("actorType", actorType);
    if (query) this.#keep("query", query);
    if (this.#sameAs !== "") this.#members += `${this.#members && ","}"sameAs":{${this.#sameAs}}`;

    this.#number = this.#writer.add(this.#origin, {
      allowed,
      reason,
      actor: labelOf(typeof actor === "object" ? actor?.id : actor),
      resource: resource ?? null,
      action: action ?? null,
      recordId: labelOf(id ?? (declared && record?.[declared.key.name])),
      tenant: tenant ?? null,
      inputs: this.#members === "" ? null : `{${this.#members}}`,
      outcome,
    });
    if (this.#firsts) for (const first of this.#firsts.splice(0)) first.number = this.#number;
  }

  #keep(member: string, value: unknown, kept: Kept = []): void {
    const holder = this.#large?.get(value)?.find((other) => other.member === member && (typeof value === "string" || other.kept === kept));
    if (holder) {
      this.#sameAs += `${this.#sameAs && ","}"${member}":"${this.#writer.idOf(this.#origin, holder.number)}"`;
      return;
    }
    const text = member === "actor" && typeof value === "object" ? actorJson(value as GivenActor, kept) : keptJson(value, kept);
    this.#members += `${this.#members && ","}"${member}":${text}`;
    if (text.length <= largeValue) return;
    const first = { member, kept, number: 0 };
    (this.#firsts ??= []).push(first);
    (this.#large ??= new Map()).set(value, [...(this.#large.get(value) ?? []), first]);
  }
}
