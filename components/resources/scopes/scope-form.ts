import { adding, changing, removing, type Edit } from "@/components/save/edits";
import { links, type Query } from "@/components/shell/links";
import { own } from "@/lib/base/json";
import type { ModelDefinition, ScopeSettings } from "@/lib/engine/definitions";
import type { ValueType } from "@/lib/expr/values";
import { memberId, type DomainScopeRow, type ScopeBody, type ScopeRow } from "@/lib/policy/rows";
import { textOr } from "../definition/form";

/** What declares a scope. */
export interface ScopeOwner {
  kind: "resource" | "domain";
  id: string;
}

export interface ScopeForm {
  name: string;
  description: string;
  where: string;
  inherits: string[];
  /** Null unless it has a condition of its own for writes. */
  write: string | null;
  external: boolean;
  /** Attributes to add to the resource in the same save. */
  declared: ReadonlyMap<string, ValueType>;
}

export const scopesHref = ({ kind, id }: ScopeOwner, query: Query = {}): string => links[kind](id, { tab: kind === "resource" ? "scopes" : null, ...query });

export function scopeFormOf({ name, description, where, inherits, write, external }: ScopeBody): ScopeForm {
  return { name, description: description ?? "", where: where ?? "", inherits, write, external, declared: new Map() };
}

/** Conditions keep the space that was typed, so that errors point at the right place. */
export function bodyOf({ name, description, where, inherits, write, external }: ScopeForm, base: ScopeBody): ScopeBody {
  const condition = (text: string | null): string | null => (external || !text?.trim() ? null : text);
  return { name: name.trim(), where: condition(where), inherits, description: textOr(description, base.description), write: condition(write), external };
}

function rowOf({ kind, id }: ScopeOwner, body: ScopeBody): ["scope", ScopeRow] | ["domainScope", DomainScopeRow] {
  const row = { ...body, id: memberId(id, body.name) };
  return kind === "resource" ? ["scope", { ...row, resource: id }] : ["domainScope", { ...row, domain: id }];
}

export function scopeEdit(owner: ScopeOwner, before: ScopeBody | null, after: ScopeBody): Edit {
  const [kind, row] = rowOf(owner, before ?? after);
  return before ? changing(kind, row, after) : adding(kind, row);
}

export function scopeRemoval(owner: ScopeOwner, body: ScopeBody): Edit {
  const [kind, row] = rowOf(owner, body);
  return removing(kind, row);
}

export const scopeBodyOf = ({ name, where, inherits, description, write, external }: ScopeBody): ScopeBody => ({ name, where, inherits, description, write, external });

/** The model as it would be with this scope saved. */
export function withScope(definition: ModelDefinition, { kind, id }: ScopeOwner, body: ScopeBody, declared: ScopeForm["declared"]): ModelDefinition {
  const settings: ScopeSettings = { inherits: body.inherits, external: body.external, where: body.where ?? undefined, write: body.write ?? undefined };
  const { domains = {}, resources = {} } = definition;
  if (kind === "domain") return { resources, domains: { [id]: { scopes: { ...own(domains, id)?.scopes, [body.name]: settings } } } };
  const resource = own(resources, id);
  const attributes = { ...resource?.attributes, ...Object.fromEntries(declared) };
  return { domains, resources: { ...resources, [id]: { ...resource, attributes, scopes: { ...resource?.scopes, [body.name]: settings } } } };
}
