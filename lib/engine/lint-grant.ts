import { attempt, SourceError } from "../base/problem";
import { convert } from "../expr/values";
import { actionTypes } from "./definitions";
import { error, fromSourceError, suggestion, warning, type ErrorCode, type Finding } from "./finding";
import type { Model } from "./model";
import { isUnconditional, parsePermission, piecesOf, printPermission, type Permission, type Pieces } from "./permission";
import type { Resource } from "./resource";

type Names = Pick<ReadonlySet<string>, "has"> & { keys(): Iterable<string> };

/** The names that a grant on one resource, or on `*`, may use. */
export interface Vocabulary {
  actions: Names;
  /** With those of its `scopeThrough` children, which its instance allows and its denies reach. */
  familyActions: Names;
  scopes: Names;
  fieldGroups: Names;
}

const vocabularies = new WeakMap<Model, Map<string, Vocabulary>>();

export function vocabulariesOf(model: Model): ReadonlyMap<string, Vocabulary> {
  let byResource = vocabularies.get(model);
  if (byResource) return byResource;
  const resources = [...model.resources.values()];
  const union = (among: readonly Resource[], member: "actions" | "scopes" | "fieldGroups"): Set<string> => new Set(among.flatMap((each) => [...each[member].keys()]));
  const families = new Map<Resource, Resource[]>();
  for (const child of resources) for (const { parent } of child.through) families.set(parent, [...(families.get(parent) ?? [parent]), child]);
  byResource = new Map(resources.map((resource) => {
    const { actions, scopes, fieldGroups } = resource;
    const family = families.get(resource);
    return [resource.name, { actions, familyActions: family ? union(family, "actions") : actions, scopes, fieldGroups }];
  }));
  const actions = union(resources, "actions");
  byResource.set("*", { actions, familyActions: actions, scopes: union(resources, "scopes"), fieldGroups: union(resources, "fieldGroups") });
  vocabularies.set(model, byResource);
  return byResource;
}

/** What is wrong with one permission string, or odd about it. */
export function lintGrant(source: string, model: Model): Finding[] {
  const permission = attempt(() => parsePermission(source));
  return permission instanceof SourceError ? [fromSourceError("parse_error", source, permission)] : lintPermission(permission, source, model);
}

type Place = Exclude<keyof Pieces, "deny">;

export function lintPermission(permission: Permission, source: string, model: Model): Finding[] {
  const { deny, resource, instanceId, action, scope, conditional, fieldGroup } = permission;
  const findings: Finding[] = [];
  const at = (place: Place | null, skip = 0): Pick<Finding, "source" | "span"> => {
    const { start, end } = place ? piecesOf(source)[place] : { start: 0, end: source.length };
    return { source, span: { start: start + skip, end } };
  };
  const lacks = (code: ErrorCode, place: Place, what: string, name: string, names: Iterable<string>): void => {
    const message = resource === "*" ? `No resource has the ${what} \`${name}\`.` : `\`${resource}\` has no ${what} \`${name}\`.`;
    findings.push(error(code, message, { ...at(place, Number(place === "scope" && conditional)), ...suggestion(name, names) }));
  };

  const vocabulary = vocabulariesOf(model).get(resource);
  if (!vocabulary) return [error("unknown_resource", `There is no resource \`${resource}\`.`, { ...at("resource"), ...suggestion(resource, model.resources.keys()) })];

  const actions = deny || instanceId !== null ? vocabulary.familyActions : vocabulary.actions;
  if (action.endsWith("*")) {
    if (action !== "*" && !actionTypes.some((type) => `${type}*` === action)) {
      const hint = `\`*\` follows a type, never a prefix. The types are ${actionTypes.join(", ")}.`;
      findings.push(error("unknown_action_type", `There is no action type \`${action.slice(0, -1)}\`.`, { ...at("action"), hint, ...suggestion(action, actionTypes.map((type) => `${type}*`)) }));
    }
  } else if (!actions.has(action)) lacks("unknown_action", "action", "action", action, actions.keys());

  if (instanceId === null && scope !== null && fieldGroup === null && actions.has(scope) && !actions.has(action) && !action.endsWith("*")) {
    const fix = printPermission({ ...permission, instanceId: action, action: scope, scope: null, conditional: false });
    const meant = { ...at(null), fix, hint: `To name the record \`${action}\`, write \`${fix}\`.` };
    return [...findings.map((finding) => ({ ...finding, ...meant })), warning("looks_like_instance", "Three parts mean `resource:action:scope`, not an instance grant.", meant)];
  }

  if (scope !== null && !isUnconditional(scope)) {
    if (deny && !conditional) {
      const fix = vocabulary.scopes.has(scope) ? `?${scope}` : "always";
      findings.push(warning("scoped_deny", `A plain deny ignores its scope, so this denies whether or not \`${scope}\` holds.`, { ...at("scope"), fix, hint: `Write \`${fix}\` to say what you mean.` }));
    } else if (!vocabulary.scopes.has(scope)) lacks("unknown_scope", "scope", "scope", scope, [...vocabulary.scopes.keys(), "always"]);
  }

  if (fieldGroup !== null && deny) findings.push(error("deny_with_field_group", "A deny can't have a field group.", { ...at("fieldGroup"), hint: "Give the allows a narrower group instead." }));
  else if (fieldGroup !== null && !vocabulary.fieldGroups.has(fieldGroup)) lacks("unknown_field_group", "fieldGroup", "field group", fieldGroup, vocabulary.fieldGroups.keys());

  if (instanceId !== null) {
    const key = model.resources.get(resource)?.key;
    if (key && convert(key.type, instanceId) === undefined) findings.push(warning("unmatchable_id", `This id isn't a valid ${key.type}, so it matches no record.`, at("instance")));
    else if (/^[^\S ]|[^\S ]$/.test(instanceId)) findings.push(warning("unmatchable_id", "This id begins or ends with a tab or a special space, which is part of it.", at("instance")));
  } else if (!deny && findings.length === 0) {
    if (scope === null) {
      const details = { ...at(null), fix: printPermission({ ...permission, scope: "always" }), hint: "Write `always`." };
      findings.push(warning("empty_scope", "An empty scope means no condition here, but AshGrant reads nothing with it.", details));
    }
    if (resource === "*" && action === "*" && isUnconditional(scope)) findings.push(warning("full_access", "This allows every action on every resource, including any added later.", at(null)));
  }
  return findings;
}
