import type { Kind, Rows } from "../../policy/rows";
import { holder } from "./holder";
import { jsonObject, manyToMany, toMany, toOne } from "./relations";
import { defineTable, type RelationDeclaration, type SearchTable, type TableDeclaration } from "./table";

type Table<K extends Kind> = SearchTable<Rows[K]>;

function policyTable<K extends Kind>(_kind: K, declaration: Omit<TableDeclaration<Rows[K]>, "read">): Table<K> {
  const member = (column: string): string => column.replace(/_id$/, "").replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return defineTable({
    ...declaration,
    read: (row) => Object.fromEntries(Object.entries(row).map(([name, value]) => [member(name), value instanceof Date ? value.toISOString() : value])) as unknown as Rows[K],
  });
}

const id = "string";
const prose = { type: "string?", long: true } as const;
const grantParts = { resource: "string", instanceId: "string?", action: "string", scope: "string?", fieldGroup: "string?", deny: "boolean" } as const;
const terms = { tenant: "string?", expiresAt: "datetime?" } as const;
const scopeFields = { id, name: "string", where: prose, inherits: "string[]", description: prose, write: prose, external: "boolean" } as const;

const holders = (): Record<string, RelationDeclaration> => ({
  holder: holder(actors, groups),
  actor: toOne(actors, "actor_id"),
  group: toOne(groups, "group_id"),
});

const roles: Table<"role"> = policyTable("role", {
  name: "roles",
  fields: { id, description: prose },
  relations: () => ({
    inherits: manyToMany(roles, "inheritances", "role_id", "parent_id"),
    inheritedBy: manyToMany(roles, "inheritances", "parent_id", "role_id"),
    permissions: toMany(permissions, "role_id"),
    assignments: toMany(assignments, "role_id"),
  }),
  words: ["id", "description"],
});

const permissions: Table<"permission"> = policyTable("permission", {
  name: "permissions",
  fields: { id, string: "string", description: prose, ...grantParts },
  relations: () => ({ role: toOne(roles, "role_id"), metadata: jsonObject("metadata") }),
  words: ["string", "description"],
});

const actors: Table<"actor"> = policyTable("actor", {
  name: "actors",
  fields: { id, name: "string?", kind: { type: "string", column: "type", values: ["user", "service"] }, disabled: "boolean" },
  relations: () => ({
    properties: jsonObject("attributes"),
    groups: manyToMany(groups, "memberships", "actor_id", "group_id"),
    assignments: toMany(assignments, "actor_id"),
    shares: toMany(shares, "actor_id"),
  }),
  words: ["id", "name"],
});

const groups: Table<"group"> = policyTable("group", {
  name: "groups",
  fields: { id, description: prose },
  relations: () => ({
    members: manyToMany(actors, "memberships", "group_id", "actor_id"),
    assignments: toMany(assignments, "group_id"),
    shares: toMany(shares, "group_id"),
  }),
  words: ["id", "description"],
});

const assignments: Table<"assignment"> = policyTable("assignment", {
  name: "assignments",
  fields: { id, ...terms },
  relations: () => ({ role: toOne(roles, "role_id"), ...holders() }),
  words: ["role.id", "holder.id", "holder.name"],
});

const shares: Table<"share"> = policyTable("share", {
  name: "shares",
  fields: { id, permission: "string", ...terms, description: prose, ...grantParts },
  relations: holders,
  words: ["permission", "description", "holder.id", "holder.name"],
});

const domains: Table<"domain"> = policyTable("domain", {
  name: "domains",
  fields: { id, description: prose },
  relations: () => ({ scopes: toMany(domainScopes, "domain_id"), resources: toMany(resources, "domain_id") }),
  words: ["id", "description"],
});

const resources: Table<"resource"> = policyTable("resource", {
  name: "resources",
  fields: { id, description: prose, table: "string?", primaryKey: "string?", instanceKey: "string?" },
  relations: () => ({
    domain: toOne(domains, "domain_id"),
    scopes: toMany(scopes, "resource_id"),
    fieldGroups: toMany(fieldGroups, "resource_id"),
    records: toMany(records, "resource_id"),
  }),
  words: ["id", "description"],
});

const scopes: Table<"scope"> = policyTable("scope", {
  name: "scopes",
  fields: scopeFields,
  relations: () => ({ resource: toOne(resources, "resource_id") }),
  words: ["id", "description"],
});

const domainScopes: Table<"domainScope"> = policyTable("domainScope", {
  name: "domain-scopes",
  table: "domain_scopes",
  fields: scopeFields,
  relations: () => ({ domain: toOne(domains, "domain_id") }),
  words: ["id", "description"],
});

const fieldGroups: Table<"fieldGroup"> = policyTable("fieldGroup", {
  name: "field-groups",
  table: "field_groups",
  fields: { id, name: "string", description: prose, except: "string[]", inherits: "string[]" },
  relations: () => ({ resource: toOne(resources, "resource_id"), mask: jsonObject("mask") }),
  words: ["id", "description"],
});

const records: Table<"record"> = policyTable("record", {
  name: "records",
  fields: { id, key: "string" },
  relations: () => ({ resource: toOne(resources, "resource_id"), values: jsonObject("values") }),
  words: ["key"],
});

/** The policy's tables, with the names that JSON:API gives their attributes and relationships. */
export const policyTables = { roles, permissions, actors, groups, assignments, shares, domains, resources, scopes, domainScopes, fieldGroups, records };
