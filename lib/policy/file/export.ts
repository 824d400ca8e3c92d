import type { Work } from "../../base/work";
import type { AssignmentRow, FieldGroupRow, PermissionRow, Row, ScopeBody } from "../rows";
import type { Snapshot } from "../snapshot";
import { sortedBy } from "../text/sorted";
import { exactKey } from "./natural-key";
import { allSections, formatVersion, type Section } from "./sections";

const isBlank = (value: unknown): boolean =>
  value === null || (typeof value === "object" && (value instanceof Map ? value.size : Array.isArray(value) ? value.length : Object.keys(value).length) === 0);

/** Leaves out what is null or empty, but for the members named in `meaningfulWhenEmpty`. */
function minimal(members: Record<string, unknown>, meaningfulWhenEmpty?: string): Record<string, unknown> {
  const kept: Record<string, unknown> = {};
  for (const key in members) if (key === meaningfulWhenEmpty ? members[key] !== null : !isBlank(members[key])) kept[key] = members[key];
  return kept;
}

const shortened = (long: Record<string, unknown>, key: string): unknown => (key in long && Object.keys(long).length === 1 ? long[key] : long);
const condition = (text: string | null): unknown => (text === "true" || text === "false" ? text === "true" : text);

const scopeOf = ({ description, inherits, where, write, external }: ScopeBody): unknown =>
  shortened(minimal({ description, inherits, where: condition(where), write: condition(write), external: external || null }), "where");
const fieldGroupOf = ({ description, inherits, fields, except, mask }: FieldGroupRow): unknown => minimal({ description, inherits, fields, except, mask });
const permissionOf = ({ string, description, metadata }: PermissionRow): unknown => shortened(minimal({ permission: string, description, metadata }, "metadata"), "permission");
const assignmentOf = ({ role, tenant, expiresAt }: AssignmentRow): unknown => shortened(minimal({ role, tenant, expiresAt }), "role");

function* list<T>(rows: Iterable<T>, keyOf: (row: T) => string, write: (row: T) => unknown = keyOf): Work<unknown[]> {
  const items: unknown[] = [];
  for (const row of yield* sortedBy(rows, keyOf)) yield void items.push(write(row));
  return items;
}

function* byName<T extends { name: string }>(rows: Iterable<T>, write: (row: T) => unknown): Work<Map<string, unknown>> {
  return new Map((yield* sortedBy(rows, ({ name }) => name)).map((row) => [row.name, write(row)]));
}

function* byId<T extends Row>(rows: Iterable<T>, write: (row: T) => Work<unknown>): Work<Map<string, unknown>> {
  const map = new Map<string, unknown>();
  for (const row of yield* sortedBy(rows, ({ id }) => id)) yield void map.set(row.id, yield* write(row));
  return map;
}

const assignments = (rows: Iterable<AssignmentRow>): Work<unknown[]> => list(rows, (row) => `${row.role}\0${exactKey(row)}`, assignmentOf);

const exporters: Record<Section, (snapshot: Snapshot) => Work<unknown>> = {
  domains: (snapshot) =>
    byId(snapshot.all("domain"), function* ({ id, description }) {
      return minimal({ description, scopes: yield* byName(snapshot.where("domainScope", "domain", id), scopeOf) });
    }),
  resources: (snapshot) =>
    byId(snapshot.all("resource"), function* (row) {
      const { id, description, domain, table, primaryKey, instanceKey, attributes, relations, actions, scopeThrough } = row;
      const scopes = yield* byName(snapshot.where("scope", "resource", id), scopeOf);
      const fieldGroups = yield* byName(snapshot.where("fieldGroup", "resource", id), fieldGroupOf);
      return minimal({ description, domain, table, primaryKey, instanceKey, attributes, relations, actions, arguments: row.arguments, scopes, scopeThrough, fieldGroups }, "actions");
    }),
  roles: (snapshot) =>
    byId(snapshot.all("role"), function* ({ id, description }) {
      const inherits = yield* list(snapshot.where("inheritance", "role", id), ({ parent }) => parent);
      return minimal({ description, inherits, permissions: yield* list(snapshot.where("permission", "role", id), exactKey, permissionOf) });
    }),
  groups: (snapshot) =>
    byId(snapshot.all("group"), function* ({ id, description }) {
      return minimal({ description, roles: yield* assignments(snapshot.where("assignment", "group", id)) });
    }),
  actors: (snapshot) =>
    byId(snapshot.all("actor"), function* ({ id, name, type, disabled, attributes }) {
      const groups = yield* list(snapshot.where("membership", "actor", id), ({ group }) => group);
      const roles = yield* assignments(snapshot.where("assignment", "actor", id));
      return minimal({ name, type: type === "user" ? null : type, disabled: disabled || null, attributes, groups, roles });
    }),
  shares: (snapshot) =>
    list(snapshot.all("share"), exactKey, ({ actor, group, permission, tenant, expiresAt, description }) => minimal({ actor, group, permission, tenant, expiresAt, description })),
  *records(snapshot) {
    const resources = new Map<string, Map<string, unknown>>();
    for (const { resource, key, values } of yield* sortedBy(snapshot.all("record"), (row) => `${row.resource}\0${row.key}`)) {
      yield void resources.set(resource, (resources.get(resource) ?? new Map<string, unknown>()).set(key, values));
    }
    return resources;
  },
};

/** The policy file, sorted and without defaults, for `writeDocument`. Maps whose keys users choose are `Map`s. */
export function* exportPolicy(snapshot: Snapshot, sections: readonly Section[] = allSections): Work<Record<string, unknown>> {
  const file: Record<string, unknown> = { version: formatVersion };
  for (const section of sections) file[section] = yield* exporters[section](snapshot);
  return minimal(file);
}
