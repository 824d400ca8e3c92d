import { adding, type Edit } from "@/components/save/edits";
import type { ActionType } from "@/lib/engine/definitions";
import { memberId, type ScopeBody } from "@/lib/policy/rows";

export const usualActions = { read: "read", create: "create", update: "update", destroy: "destroy" } as const satisfies Record<string, ActionType>;

export const blankScope: ScopeBody = { name: "", where: null, inherits: [], description: null, write: null, external: false };

export interface NewResource {
  id: string;
  description: string;
  domain: string | null;
  actions: readonly string[];
  always: boolean;
  /** The attribute that holds the owner's id, if an `own` scope is wanted. */
  owner: string | null;
}

export function creationOf({ id, description, domain, actions, always, owner }: NewResource): Edit[] {
  const scope = (name: string, where: string, words: string): Edit => adding("scope", { ...blankScope, id: memberId(id, name), resource: id, name, where, description: words });
  return [
    adding("resource", {
      id,
      description: description.trim() || null,
      domain,
      table: null,
      primaryKey: null,
      instanceKey: null,
      attributes: owner === null ? {} : { [owner]: "string" },
      relations: {},
      actions: Object.fromEntries(Object.entries(usualActions).filter(([name]) => actions.includes(name))),
      arguments: {},
      scopeThrough: [],
    }),
    ...(always ? [scope("always", "true", "Every record")] : []),
    ...(owner === null ? [] : [scope("own", `${owner} == actor.id`, "Is owned by the actor")]),
  ];
}
