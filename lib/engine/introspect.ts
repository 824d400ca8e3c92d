import { print } from "../expr/print";
import type { Grant } from "./grant-set";
import { isUnconditional, printPermission } from "./permission";
import type { Resource } from "./resource";
import { standingOf, type Subject } from "./subject";

/**
 * The grants that count in this request, each once. If the request leaves the tenant out, every tenant's denies are among them.
 * With `resources`, only those that name one of them or `*`.
 */
export function grantsHeld(subject: Subject, resources?: readonly string[]): Grant[] {
  return [...new Set(subject.holdings.flatMap((holding) => {
    const standing = standingOf(holding, subject);
    const grants = standing === "dormant" ? [] : resources ? holding.grants.on(resources) : holding.grants.grants;
    return standing === "counts" ? grants : grants.filter(({ permission }) => permission.deny);
  }))];
}

/** The resources whose grants can bear on this one: itself, and its `scopeThrough` parents. */
export const bearingOn = ({ name, through }: Resource): string[] => [name, ...through.map(({ parent }) => parent.name)];

export interface AvailablePermission {
  permission: string;
  action: string;
  scope: string;
  scopeDescription: string | null;
  fieldGroup: string | null;
}

/** Every role-wide allow that can be written for a resource. */
export function availablePermissions({ name: resource, actions, scopes, fieldGroups }: Resource): AvailablePermission[] {
  const names = [...scopes.keys()];
  return [...actions].flatMap(([action, type]) =>
    (names.some(isUnconditional) ? names : ["always", ...names]).flatMap((scope) =>
      [null, ...(type === "read" ? fieldGroups.keys() : [])].map((fieldGroup) => ({
        permission: printPermission({ deny: false, resource, instanceId: null, action, scope, conditional: false, fieldGroup }),
        action,
        scope,
        scopeDescription: scopes.get(scope)?.description ?? null,
        fieldGroup,
      })),
    ),
  );
}

export interface ResolvedScope {
  name: string;
  description: string | null;
  domain: string | null;
  external: boolean;
  /** Its conditions for reads and for other actions, with inheritance applied. */
  read: string;
  write: string;
}

export function resolvedScopes({ scopes, shape }: Resource): ResolvedScope[] {
  return [...scopes.values()].map((scope) => ({ ...scope, read: print(scope.read, { shape }), write: print(scope.write, { shape }) }));
}
