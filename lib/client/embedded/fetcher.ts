import { BoundedCache } from "../../base/bounded-cache";
import { own, sameJson, type Fields } from "../../base/json";
import type { Grant } from "../../engine/grant-set";
import { buildModel, type Model } from "../../engine/model";
import { GrantbookError } from "../errors";
import type { Actor } from "../schema";
import type { GrantReader } from "./grant-reader";
import { Grants } from "./grants";
import type { CacheOptions, PermissionInput, Server } from "./options";

export interface Fetched {
  grants: Grants;
  attributes: Fields;
  revision: number;
  /** In milliseconds. */
  validUntil: number;
  /** The model at that revision, if it is fetched too. */
  model: Model | undefined;
}

/** What a handle rests on when two servers have answered. It has one set of attributes, so those that they differ on are unknown. */
export function together(one: Fetched, other: Fetched): Fetched {
  const attributes = Object.fromEntries(Object.entries(one.attributes).filter(([name, value]) => sameJson(value, own(other.attributes, name))));
  return { ...one, attributes, revision: Math.min(one.revision, other.revision), validUntil: Math.min(one.validUntil, other.validUntil) };
}

/** Asks one server what actors hold. */
export class Fetcher {
  readonly #server: Server;
  readonly #reader: GrantReader;
  readonly #wantsModel: boolean;
  readonly #maxAge: number;
  readonly #cache: BoundedCache<string, { fetched: Fetched; askedAt: number }> | undefined;
  #known: { tag: string; model: Model } | undefined;

  constructor(server: Server, reader: GrantReader, wantsModel: boolean, cache: CacheOptions | undefined) {
    this.#server = server;
    this.#reader = reader;
    this.#wantsModel = wantsModel;
    this.#maxAge = cache?.maxAge ?? 0;
    this.#cache = cache && new BoundedCache((cache.size ?? 100_000) / 2, ({ fetched }) => fetched.grants.list.length + 10);
  }

  /** What has run out is never used, even if the server can't be reached. */
  async fetch(given: Actor | null, tenant: string | null | undefined): Promise<Fetched> {
    const actor = given === null || typeof given === "string" ? given : { id: given.id, roles: given.roles, groups: given.groups };
    if (!this.#cache) return this.#ask(actor, tenant);
    const key = JSON.stringify({ actor, tenant });
    const askedAt = Date.now();
    const kept = this.#cache.get(key);
    const age = kept ? askedAt - kept.askedAt : -1;
    if (kept && age >= 0 && age < this.#maxAge && askedAt < kept.fetched.validUntil && kept.fetched.revision >= this.#server.revision) return kept.fetched;
    return this.#cache.set(key, { fetched: await this.#ask(actor, tenant), askedAt }).fetched;
  }

  async #ask(actor: Actor | null, tenant: string | null | undefined): Promise<Fetched> {
    let known = this.#known;
    const answer = await this.#server.holdings({ actor, tenant, modelTag: this.#wantsModel ? (known?.tag ?? "") : undefined });
    if (this.#wantsModel && answer.modelTag !== known?.tag) {
      if (!answer.model) throw new GrantbookError("bad_answer", "Grantbook's answer lacks the model.");
      known = this.#known = this.#known?.tag === answer.modelTag ? this.#known : { tag: answer.modelTag, model: buildModel(answer.model) };
    }
    const read = (permissions: PermissionInput[]): Grant[] => permissions.map((permission) => this.#reader.grant(permission));
    const tenantDenies = answer.tenantDenies.map(({ tenant: name, permissions }) => ({ tenant: name, grants: read(permissions) }));
    return {
      grants: new Grants(read(answer.permissions), answer.refusal, tenantDenies),
      attributes: answer.attributes,
      revision: answer.revision,
      validUntil: answer.validUntil === null ? Infinity : Date.parse(answer.validUntil),
      model: known?.model,
    };
  }
}
