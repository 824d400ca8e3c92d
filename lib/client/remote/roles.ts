import type { JsonObject } from "../../base/json";
import type { Permission } from "../embedded/options";
import { step, type Documents, type ResourceObject, type WriteOptions } from "./documents";
import type { CallOptions } from "./transport";

export interface RolePermission {
  id: string;
  string: string;
  description: string | null;
  metadata: JsonObject | null;
}

export interface Role {
  id: string;
  description: string | null;
  inherits: string[];
  /** Its own, without those that it inherits. */
  permissions: RolePermission[];
}

interface RoleSettings {
  description?: string | null | undefined;
  inherits?: readonly string[] | undefined;
}

export interface Roles {
  /** `query` is a search, in Dequel. */
  list(filter?: { query?: string }, options?: CallOptions): AsyncIterable<Pick<Role, "id" | "description">>;
  get(id: string, options?: CallOptions): Promise<Role>;
  /** With its permissions, as one revision. */
  create(role: RoleSettings & { id: string; permissions?: readonly Permission[] | undefined }, options?: WriteOptions): Promise<void>;
  update(id: string, changes: RoleSettings, options?: WriteOptions): Promise<void>;
  /** Its permissions and assignments go with it. */
  remove(id: string, options?: WriteOptions): Promise<void>;
  addPermission(role: string, permission: Permission, options?: WriteOptions): Promise<RolePermission>;
  removePermission(id: string, options?: WriteOptions): Promise<void>;
}

const summaryOf = ({ id, attributes }: ResourceObject): Pick<Role, "id" | "description"> => ({ id, description: attributes.description as string | null });

const permissionOf = ({ id, attributes: { string, description, metadata } }: ResourceObject): RolePermission => ({ id, string, description, metadata }) as RolePermission;

function roleData(id: string, { description, inherits }: RoleSettings): object {
  return { type: "roles", id, attributes: { description }, relationships: { inherits: inherits && { data: inherits.map((parent) => ({ type: "roles", id: parent })) } } };
}

function permissionData(role: string, permission: Permission): object {
  const { string, description, metadata }: Exclude<Permission, string> = typeof permission === "string" ? { string: permission } : permission;
  return { type: "permissions", attributes: { string, description, metadata }, relationships: { role: { data: { type: "roles", id: role } } } };
}

export function rolesIn(documents: Documents): Roles {
  return {
    async *list({ query } = {}, options) {
      for await (const role of documents.list("roles", { "fields[roles]": "description", ...(query && { "filter[q]": query }) }, options)) yield summaryOf(role);
    },
    async get(id, options) {
      const path = `roles/${step(id)}`;
      const role: Role = { ...summaryOf(await documents.get(path, options)), inherits: [], permissions: [] };
      for await (const parent of documents.list(`${path}/inherits`, { "fields[roles]": "" }, options)) role.inherits.push(parent.id);
      for await (const permission of documents.list(`${path}/permissions`, {}, options)) role.permissions.push(permissionOf(permission));
      return role;
    },
    create: async ({ id, permissions = [], ...settings }, options) => documents.addAll([roleData(id, settings), ...permissions.map((each) => permissionData(id, each))], options),
    update: async (id, changes, options) => void (await documents.write("PATCH", `roles/${step(id)}`, roleData(id, changes), options)),
    remove: async (id, options) => documents.remove(`roles/${step(id)}`, options),
    addPermission: async (role, permission, options) => permissionOf(await documents.write("POST", "permissions", permissionData(role, permission), options)),
    removePermission: async (id, options) => documents.remove(`permissions/${step(id)}`, options),
  };
}
