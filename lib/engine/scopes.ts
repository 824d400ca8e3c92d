import { attempt, SourceError } from "../base/problem";
import { conditionOf } from "../expr/check";
import { parseScope } from "../expr/parse";
import { followsOn, isLacking, type Names } from "../expr/paths";
import type { Shape } from "../expr/shape";
import { always, and, unknown, type Condition } from "../expr/tree";
import type { ScopeDefinition, ScopeSettings } from "./definitions";
import { error, fromSourceError, suggestion, warning, type Finding, type Report } from "./finding";
import { builderOf } from "./lineage";
import { isUnconditional } from "./permission";

/** A scope as one resource has it, with inheritance applied. */
export interface Scope {
  name: string;
  description: string | null;
  /** The domain that it comes from, unless it is the resource's own. */
  domain: string | null;
  external: boolean;
  read: Condition;
  /** For actions that aren't reads. */
  write: Condition;
}

/** Where a set of scopes is declared. */
export interface Owner {
  section: "domains" | "resources";
  name: string;
  scopes: Record<string, ScopeDefinition> | undefined;
}

interface Declared extends ScopeSettings {
  name: string;
  owner: Owner;
}

function declaredBy(owner: Owner | null): Map<string, Declared> {
  if (!owner) return new Map();
  return new Map(Object.entries(owner.scopes ?? {}).map(([name, each]) => [name, { ...(typeof each === "object" ? each : { where: each }), name, owner }]));
}

const pathOf = ({ owner, name }: Declared, ...rest: (string | number)[]): (string | number)[] => [owner.section, owner.name, "scopes", name, ...rest];

function misdeclared({ name, where, write, inherits = [], external }: Declared): string | null {
  const hasCondition = where !== undefined || inherits.length > 0;
  if (isUnconditional(name)) {
    const isPlain = !external && inherits.length === 0 && [where, write].every((source) => /^(expr\( *true *\)|true)$/.test(String(source ?? true).trim()));
    return isPlain ? null : `\`${name}\` means "no condition", so it can be declared only as \`true\`.`;
  }
  if (external) return where !== undefined || write !== undefined ? `\`${name}\` is external, so it can't have a condition here.` : null;
  return hasCondition ? null : `\`${name}\` has no condition. Give it a \`where\`, inherit one, or mark it external.`;
}

/** What can be told about scopes without a resource's attributes. */
export function lintScopes(owner: Owner, report: Report): void {
  for (const declared of declaredBy(owner).values()) {
    const problem = misdeclared(declared);
    if (problem) report(pathOf(declared, "where"), error("invalid_scope", problem));
    if (declared.write === undefined) continue;
    const hint = "Use an argument with `fromPath`, or a separate scope for writes.";
    report(pathOf(declared, "write"), warning("deprecated_write", `\`${declared.name}\` uses \`write\`, which is deprecated.`, { hint }));
  }
}

/** Where a resource's scopes are checked. Without one, a domain's scopes are only parsed. */
interface Setting {
  shape: Shape;
  fromPaths: Names["arguments"];
}

/** A scope with an error is unknown, so it allows nothing and, as a deny, blocks. One that isn't available is left out. */
export function scopesOf(resource: Owner | null, domain: Owner | null, setting: Setting | null, report: Report): Map<string, Scope> {
  const [own, shared] = [declaredBy(resource), declaredBy(domain)];

  function scopeOf({ name, description, external = false, owner }: Declared, read: Condition, write: Condition): Scope {
    return { name, description: description ?? null, domain: owner === domain ? owner.name : null, external, read, write };
  }

  function broken(declared: Declared, finding: Finding, ...place: (string | number)[]): Scope {
    report(pathOf(declared, ...place), finding);
    return scopeOf(declared, unknown(), unknown());
  }

  function compiled(declared: Declared, member: "where" | "write"): Condition | null {
    const source = String(declared[member] ?? true);
    const result = attempt(() => parseScope(source) && (setting ? conditionOf(source, setting.shape, setting.fromPaths) : always));
    if (!(result instanceof SourceError)) return result;
    if (followsOn(result)) return unknown();
    const isShared = declared.owner === domain && setting !== null;
    if (isShared && isLacking(result)) return null;
    const finding = fromSourceError("invalid_scope", source, result);
    const dependsOnResource = isShared && !(attempt(() => parseScope(source)) instanceof SourceError);
    return broken(declared, dependsOnResource ? { ...finding, message: `On \`${setting.shape.name}\`: ${finding.message}` } : finding, member).read;
  }

  const resolve = builderOf<Declared, Scope | null>({
    nameOf: ({ name }) => name,
    broken: (declared, finding) => broken(declared, finding, "inherits"),
    build(declared, inherit) {
      const parents: Scope[] = [];
      const isShared = declared.owner === domain;
      for (const [i, name] of (declared.inherits ?? []).entries()) {
        if (isUnconditional(name)) continue;
        // A resource's scope that names itself refines the domain's scope of that name.
        const parent = name === declared.name ? (shared.get(name) ?? declared) : isShared && !shared.has(name) ? undefined : (own.get(name) ?? shared.get(name));
        const scope = parent && inherit(parent);
        if (scope) parents.push(scope);
        else if (parent && isShared) return null;
        else {
          const message = parent ? `The domain's scope \`${name}\` uses something that \`${declared.owner.name}\` lacks.` : `There is no scope \`${name}\` to inherit.`;
          const details = parent ? {} : suggestion(name, [...(isShared ? [] : own.keys()), ...shared.keys()]);
          return broken(declared, error("unknown_scope", message, details), "inherits", i);
        }
      }
      const read = misdeclared(declared) ? unknown() : declared.external ? unknown(`scope.${declared.name}`) : compiled(declared, "where");
      const write = declared.write === undefined || misdeclared(declared) ? read : compiled(declared, "write");
      if (!read || !write) return null;
      const reads = and([...parents.map((scope) => scope.read), read]);
      const differs = write !== read || parents.some((scope) => scope.write !== scope.read);
      return scopeOf(declared, reads, differs ? and([...parents.map((scope) => scope.write), write]) : reads);
    },
  });

  const scopes = new Map<string, Scope>();
  for (const [name, declared] of new Map([...shared, ...own])) {
    const scope = resolve(declared);
    if (scope) scopes.set(name, scope);
  }
  return scopes;
}
