import { own } from "../../base/json";
import { attempt, SourceError, type Fault } from "../../base/problem";
import type { Work } from "../../base/work";
import type { ActionType } from "../../engine/definitions";
import { parsePermission } from "../../engine/permission";
import type { Draft } from "../draft";
import type { Entry } from "../file/entries";
import { memberId, type ResourceRow } from "../rows";
import { nameSchema } from "../schemas";
import { defaultActions } from "./merge";
import { notice, someOf } from "./sheet";

interface Named {
  actions: Set<string>;
  scopes: Set<string>;
}

const isName = (text: string | null): text is string => nameSchema.safeParse(text).success;

const blankResource = (id: string): ResourceRow => ({
  id, description: null, domain: null, table: null, primaryKey: null, instanceKey: null, attributes: {}, relations: {}, actions: null, arguments: {}, scopeThrough: [],
});

function* namesIn(entries: readonly Entry[]): Work<Map<string, Named>> {
  const names = new Map<string, Named>();
  for (const { kind, row } of entries) {
    yield;
    if (kind !== "permission" && kind !== "share") continue;
    const permission = attempt(() => parsePermission(kind === "share" ? row.permission : row.string));
    if (permission instanceof SourceError) continue;
    const named = names.get(permission.resource) ?? { actions: new Set(), scopes: new Set() };
    names.set(permission.resource, named);
    if (!permission.action.endsWith("*")) named.actions.add(permission.action);
    if (permission.scope !== null && !["always", "all", "global"].includes(permission.scope)) named.scopes.add(permission.scope);
  }
  return names;
}

/** Declares the resources, actions and scopes that the entries' strings name. What `*` names goes to each resource that is new. */
export function* declareNames(draft: Draft, entries: readonly Entry[]): Work<Fault[]> {
  const names = yield* namesIn(entries);
  const [generic, external]: [string[], string[]] = [[], []];
  for (const [id, named] of names) {
    yield;
    if (!isName(id)) continue;
    const stored = draft.get("resource", id);
    const anywhere = stored ? undefined : names.get("*");
    const resource = stored ?? blankResource(id);
    const known: Record<string, ActionType> = resource.actions ?? defaultActions;
    const added = [...new Set([...named.actions, ...(anywhere?.actions ?? [])])].filter((name) => isName(name) && !Object.hasOwn(known, name));
    const typed = added.map((name) => [name, own<ActionType>(defaultActions, name) ?? "action"] as const);
    if (!stored || added.length > 0) draft.put("resource", added.length === 0 ? resource : { ...resource, actions: { ...known, ...Object.fromEntries(typed) } });
    for (const [name, type] of typed) if (type === "action") generic.push(`${id}:${name}`);

    for (const name of new Set([...named.scopes, ...(anywhere?.scopes ?? [])])) {
      if (!isName(name) || draft.get("scope", memberId(id, name)) || (resource.domain !== null && draft.get("domainScope", memberId(resource.domain, name)))) continue;
      draft.put("scope", { id: memberId(id, name), resource: id, name, where: null, inherits: [], description: null, write: null, external: true });
      external.push(`${id}:${name}`);
    }
  }
  return [
    ...(generic.length > 0 ? [notice("declared_actions", `These actions are declared as generic, so patterns such as \`read*\` won't match them until you give them types: ${someOf(generic)}.`)] : []),
    ...(external.length > 0 ? [notice("declared_scopes", `These scopes are declared as external. They grant nothing on the server until you give them conditions: ${someOf(external)}.`)] : []),
  ];
}
