import { parsePermission } from "../engine/permission";
import type { Kind, Row, Rows } from "../policy/rows";

/** Where one kind of row is kept. */
export interface PolicyTable {
  name: string;
  /** Each member of a row, with its column. */
  columns: readonly (readonly [member: string, column: string])[];
}

const foreignKeys = ["domain", "resource", "role", "parent", "actor", "group"];
const columnOf = (member: string): string => (foreignKeys.includes(member) ? `${member}_id` : member.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`));

const table = <K extends Kind>(_kind: K, name: string, members: readonly (keyof Rows[K] & string)[]): PolicyTable => ({
  name,
  columns: ["id", ...members].map((member) => [member, columnOf(member)]),
});

const scopeMembers = ["name", "where", "inherits", "description", "write", "external"] as const;
const holdingMembers = ["actor", "group", "tenant", "expiresAt"] as const;

export const policyTables: Record<Kind, PolicyTable> = {
  domain: table("domain", "domains", ["description"]),
  domainScope: table("domainScope", "domain_scopes", ["domain", ...scopeMembers]),
  resource: table("resource", "resources", ["description", "domain", "table", "primaryKey", "instanceKey", "attributes", "relations", "actions", "arguments", "scopeThrough"]),
  scope: table("scope", "scopes", ["resource", ...scopeMembers]),
  fieldGroup: table("fieldGroup", "field_groups", ["resource", "name", "description", "fields", "except", "inherits", "mask"]),
  role: table("role", "roles", ["description"]),
  inheritance: table("inheritance", "inheritances", ["role", "parent"]),
  permission: table("permission", "permissions", ["role", "string", "description", "metadata"]),
  group: table("group", "groups", ["description"]),
  actor: table("actor", "actors", ["name", "type", "disabled", "attributes"]),
  membership: table("membership", "memberships", ["actor", "group"]),
  assignment: table("assignment", "assignments", ["role", ...holdingMembers]),
  share: table("share", "shares", ["permission", "description", ...holdingMembers]),
  record: table("record", "records", ["resource", "key", "values"]),
};

/** A row by its columns. A grant's parts are stored beside its string, for searches. */
export function columnValues(kind: Kind, row: Row): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const [member, column] of policyTables[kind].columns) values[column] = row[member as keyof Row];
  const string = "string" in row ? row.string : "permission" in row ? row.permission : null;
  if (string === null) return values;
  const { deny, resource, instanceId, action, scope, fieldGroup } = parsePermission(string);
  return Object.assign(values, { deny, resource, instance_id: instanceId, action, scope, field_group: fieldGroup });
}
