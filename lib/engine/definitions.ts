import type { ValueType } from "../expr/values";

// The model as people write it: the `domains` and `resources` sections of a policy file, and the answer of `GET /api/resolver/model`.

export const actionTypes = ["read", "create", "update", "destroy", "action"] as const;
export type ActionType = (typeof actionTypes)[number];

export const relationKinds = ["belongs_to", "has_one", "has_many", "embeds_one", "embeds_many"] as const;
export type RelationKind = (typeof relationKinds)[number];

export const maskNames = ["redact", "last4", "email"] as const;
export type MaskName = (typeof maskNames)[number];
/** Only a model written in code can hold a function. It is never given null. */
export type Mask = MaskName | ((value: unknown) => unknown);

export type AttributeDefinition = ValueType | { type?: ValueType; column?: string };

export interface RelationDefinition {
  kind?: RelationKind;
  resource?: string;
  foreignKey?: string;
  /** For embeds. */
  attributes?: Record<string, AttributeDefinition>;
  column?: string;
}

export interface ArgumentDefinition {
  fromPath?: string;
  forActions?: readonly string[];
}

export interface ThroughDefinition {
  relation: string;
  actions?: readonly ActionType[];
}

export interface ScopeSettings {
  where?: string | boolean;
  inherits?: readonly string[];
  description?: string;
  write?: string | boolean;
  external?: boolean;
}
export type ScopeDefinition = string | boolean | ScopeSettings;

export interface FieldGroupDefinition {
  description?: string;
  fields?: readonly string[] | "all";
  except?: readonly string[];
  inherits?: readonly string[];
  mask?: Record<string, Mask>;
}

export interface DomainDefinition {
  description?: string;
  scopes?: Record<string, ScopeDefinition>;
}

export interface ResourceDefinition {
  description?: string;
  domain?: string;
  table?: string;
  primaryKey?: string;
  instanceKey?: string;
  attributes?: Record<string, AttributeDefinition>;
  relations?: Record<string, RelationDefinition>;
  actions?: Record<string, ActionType>;
  scopes?: Record<string, ScopeDefinition>;
  arguments?: Record<string, ArgumentDefinition>;
  scopeThrough?: readonly ThroughDefinition[];
  fieldGroups?: Record<string, FieldGroupDefinition>;
}

export interface ModelDefinition {
  domains?: Record<string, DomainDefinition>;
  resources?: Record<string, ResourceDefinition>;
}
