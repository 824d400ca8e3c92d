import type { JsonObject } from "../base/json";
import type { ActionType, ArgumentDefinition, AttributeDefinition, MaskName, RelationDefinition, ThroughDefinition } from "../engine/definitions";

/**
 * The policy as flat, immutable rows. Each kind is one table, and one `kind` in the change log, which stores rows as
 * they are here. That makes these shapes a stored format: a new member needs a default for old entries.
 * Null means "not set". Times are ISO 8601 in UTC with milliseconds.
 */
export interface Rows {
  domain: DomainRow;
  domainScope: DomainScopeRow;
  resource: ResourceRow;
  scope: ScopeRow;
  fieldGroup: FieldGroupRow;
  role: RoleRow;
  inheritance: InheritanceRow;
  permission: PermissionRow;
  group: GroupRow;
  actor: ActorRow;
  membership: MembershipRow;
  assignment: AssignmentRow;
  share: ShareRow;
  record: RecordRow;
}
export type Kind = keyof Rows;
export type Row = Rows[Kind];

/** Every kind, each after those that it refers to. */
export const kinds = [
  "domain", "domainScope", "resource", "scope", "fieldGroup", "role", "inheritance", "permission", "group", "actor", "membership", "assignment", "share", "record",
] as const satisfies readonly Kind[];

export const modelKinds: readonly Kind[] = ["domain", "domainScope", "resource", "scope", "fieldGroup"];

export interface DomainRow {
  id: string;
  description: string | null;
}

export interface ResourceRow {
  id: string;
  description: string | null;
  domain: string | null;
  table: string | null;
  primaryKey: string | null;
  instanceKey: string | null;
  attributes: Record<string, AttributeDefinition>;
  relations: Record<string, RelationDefinition>;
  /** Null gives the four default actions. */
  actions: Record<string, ActionType> | null;
  arguments: Record<string, ArgumentDefinition>;
  scopeThrough: ThroughDefinition[];
}

export interface ScopeBody {
  name: string;
  /** An expression; `true` and `false` are expressions too. */
  where: string | null;
  inherits: string[];
  description: string | null;
  write: string | null;
  external: boolean;
}

/** Its id is `memberId(resource, name)`. */
export interface ScopeRow extends ScopeBody {
  id: string;
  resource: string;
}

/** Its id is `memberId(domain, name)`. */
export interface DomainScopeRow extends ScopeBody {
  id: string;
  domain: string;
}

/** Its id is `memberId(resource, name)`. */
export interface FieldGroupRow {
  id: string;
  resource: string;
  name: string;
  description: string | null;
  fields: string[] | "all";
  except: string[];
  inherits: string[];
  mask: Record<string, MaskName>;
}

export interface RoleRow {
  id: string;
  description: string | null;
}

/** `role` inherits `parent`. Its id is `pairId(role, parent)`. */
export interface InheritanceRow {
  id: string;
  role: string;
  parent: string;
}

/** Its id comes from `newId`. */
export interface PermissionRow {
  id: string;
  role: string;
  /** In the four- or five-part form. */
  string: string;
  description: string | null;
  metadata: JsonObject | null;
}

export interface GroupRow {
  id: string;
  description: string | null;
}

export interface ActorRow {
  id: string;
  name: string | null;
  type: string;
  disabled: boolean;
  attributes: JsonObject;
}

/** Its id is `pairId(actor, group)`. */
export interface MembershipRow {
  id: string;
  actor: string;
  group: string;
}

/** Exactly one of `actor` and `group` is set. */
export interface Holding {
  actor: string | null;
  group: string | null;
  tenant: string | null;
  expiresAt: string | null;
}

/** Its id comes from `newId`. */
export interface AssignmentRow extends Holding {
  id: string;
  role: string;
}

/** Its id comes from `newId`. */
export interface ShareRow extends Holding {
  id: string;
  /** An instance grant, in the four- or five-part form. */
  permission: string;
  description: string | null;
}

/** Its id is `memberId(resource, key)`. */
export interface RecordRow {
  id: string;
  resource: string;
  key: string;
  values: JsonObject;
}

/** One row created (`before` is null), replaced, or removed (`after` is null). */
export type Change<K extends Kind = Kind> = { [Each in K]: { kind: Each; id: string; before: Rows[Each] | null; after: Rows[Each] | null } }[K];

/** Resource and domain names can't hold `|`, so the first one divides the parts. */
export const memberId = (owner: string, name: string): string => `${owner}|${name}`;

/** Ids can't hold control characters, so a tab divides the parts. */
export const pairId = (first: string, second: string): string => `${first}\t${second}`;

let idPrefix = "";
let idsLeft = 0;
const idsPerPrefix = 36 ** 3;

/** A unique id that sorts roughly by creation, which keeps index pages warm in bulk writes. */
export function newId(): string {
  if (idsLeft === 0) {
    const random = crypto.getRandomValues(new Uint8Array(8));
    idPrefix = Date.now().toString(36).padStart(9, "0") + Array.from(random, (byte) => (byte % 36).toString(36)).join("");
    idsLeft = idsPerPrefix;
  }
  return [idPrefix, (idsPerPrefix - idsLeft--).toString(36).padStart(3, "0")].join("");
}
