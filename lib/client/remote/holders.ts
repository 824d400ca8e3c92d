import type { Fields } from "../../base/json";
import { printPermission } from "../../engine/permission";
import { GrantbookError } from "../errors";
import type { ActionName, ResourceName, Schema, Untyped } from "../schema";
import { step, type Documents, type ResourceObject, type WriteOptions } from "./documents";
import type { CallOptions, ClientOptions } from "./transport";

type Holder = { actor: string; group?: never } | { group: string; actor?: never };

interface Terms {
  /** It counts only in requests for this tenant. */
  tenant?: string | null | undefined;
  expiresAt?: Date | string | null | undefined;
}

interface Held {
  id: string;
  /** One of these two is null. */
  actor: string | null;
  group: string | null;
  tenant: string | null;
  expiresAt: string | null;
}

export type Assignment = Held & { role: string };
export type Share = Held & { permission: string; description: string | null };

type Described = Terms & { description?: string | null | undefined };

/** A share's permission, in parts. The id is as it is: the client escapes it. */
type Sharing<S extends Schema<S>> = {
  [R in ResourceName<S>]: { resource: R; id: string | number | bigint; action: ActionName<S, R> | `${string}*`; scope?: string; fieldGroup?: string; deny?: boolean };
}[ResourceName<S>];

interface Collection<Item, New, Changes, Filter> {
  /** `query` is a search, in Dequel. */
  list(filter?: Filter & { actor?: string; group?: string; query?: string }, options?: CallOptions): AsyncIterable<Item>;
  create(item: New & Holder & Changes, options?: WriteOptions): Promise<Item>;
  update(id: string, changes: Changes, options?: WriteOptions): Promise<Item>;
  remove(id: string, options?: WriteOptions): Promise<void>;
}

export type Assignments = Collection<Assignment, { role: string }, Terms, { role?: string }>;
export type Shares<S extends Schema<S> = Untyped> = Collection<Share, Sharing<S>, Described, object>;

export interface Actors {
  /** Creates an actor, or updates what you give. `attributes` and `groups` are replaced whole. */
  upsert(actor: { id: string; name?: string | null; type?: string; disabled?: boolean; attributes?: Fields; groups?: readonly string[] }, options?: WriteOptions): Promise<void>;
}

const invalid = (message: string): GrantbookError => new GrantbookError("invalid_request", message);

function holderData({ actor, group }: Holder): object {
  if ((actor === undefined) === (group === undefined)) throw invalid("Give either `actor` or `group`.");
  return { data: actor === undefined ? { type: "groups", id: group } : { type: "actors", id: actor } };
}

/** A deny's scope counts, so it is written `?scope`. */
function permissionOf({ resource, id, action, scope, fieldGroup, deny = false }: Sharing<Untyped>): string {
  if (!["string", "number", "bigint"].includes(typeof id)) throw invalid("A share needs the `id` of a record.");
  if (/[:!?]/.test([resource, action, scope, fieldGroup].join(""))) throw invalid("A share's `resource`, `action`, `scope` and `fieldGroup` are plain names.");
  return printPermission({ deny, resource, instanceId: String(id), action, scope: scope ?? null, conditional: deny && Boolean(scope), fieldGroup: fieldGroup ?? null });
}

/** A filter that is there but undefined must not list everything. */
function parametersOf(filter: object): Record<string, string> {
  return Object.fromEntries(Object.entries(filter).map(([name, value]) => {
    if (typeof value !== "string") throw invalid(`The filter's \`${name}\` must be a string.`);
    return [`filter[${name === "query" ? "q" : name}]`, value];
  }));
}

export function holdersIn(documents: Documents, { memberNames = "camelize" }: ClientOptions): { assignments: Assignments; shares: Shares; actors: Actors } {
  const expiry = { camelize: "expiresAt", dasherize: "expires-at", underscore: "expires_at" }[memberNames];

  function heldOf({ id, attributes, relationships }: ResourceObject): Held {
    if (!(expiry in attributes)) throw new GrantbookError("bad_answer", "The client's `memberNames` must be the server's `GRANTBOOK_MEMBER_NAMES`.");
    const holder = relationships?.holder?.data;
    const idOf = (type: string): string | null => (holder?.type === type ? holder.id : null);
    return { id, actor: idOf("actors"), group: idOf("groups"), tenant: attributes.tenant as string | null, expiresAt: attributes[expiry] as string | null };
  }

  function collection<Item, New>(type: string, itemOf: (resource: ResourceObject) => Item, dataOf: (item: New) => { attributes?: object; relationships?: object }): Collection<Item, New, Described, object> {
    const termsOf = ({ tenant, expiresAt, description }: Described): object => ({ tenant, [expiry]: expiresAt, description });
    return {
      async *list(filter = {}, options) {
        for await (const resource of documents.list(type, { ...parametersOf(filter), include: "" }, options)) yield itemOf(resource);
      },
      async create(item, options) {
        const { attributes, relationships } = dataOf(item);
        return itemOf(await documents.write("POST", type, { type, attributes: { ...termsOf(item), ...attributes }, relationships: { holder: holderData(item), ...relationships } }, options));
      },
      update: async (id, changes, options) => itemOf(await documents.write("PATCH", `${type}/${step(id)}`, { type, id, attributes: termsOf(changes) }, options)),
      remove: async (id, options) => documents.remove(`${type}/${step(id)}`, options),
    };
  }

  return {
    assignments: collection(
      "assignments",
      (resource) => ({ ...heldOf(resource), role: String(resource.relationships?.role?.data?.id) }),
      ({ role }: { role: string }) => ({ relationships: { role: { data: { type: "roles", id: role } } } }),
    ),
    shares: collection(
      "shares",
      (resource) => ({ ...heldOf(resource), permission: resource.attributes.permission as string, description: resource.attributes.description as string | null }),
      (sharing: Sharing<Untyped>) => ({ attributes: { permission: permissionOf(sharing) } }),
    ),
    actors: {
      async upsert({ id, name, type, disabled, attributes, groups }, options) {
        const relationships = { groups: groups && { data: groups.map((group) => ({ type: "groups", id: group })) } };
        await documents.write("POST", "actors/upsert", { type: "actors", id, attributes: { name, kind: type, disabled, properties: attributes }, relationships }, options);
      },
    },
  };
}
