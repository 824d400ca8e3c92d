import { own } from "@/lib/base/json";
import { attempt, SourceError } from "@/lib/base/problem";
import type { ScopeDefinition } from "@/lib/engine/definitions";
import type { Resource } from "@/lib/engine/resource";
import { conditionOf } from "@/lib/expr/check";
import { isLacking } from "@/lib/expr/paths";
import type { ValueType } from "@/lib/expr/values";

/** The error, if the condition names something that the resource lacks. */
export function lackIn(source: string, resource: Resource): SourceError | null {
  const result = attempt(() => conditionOf(source, resource.shape, resource.fromPaths));
  return result instanceof SourceError && isLacking(result) ? result : null;
}

/** Why a scope of the domain doesn't reach one of its resources. */
export function whyUnavailable(name: string, shared: Readonly<Record<string, ScopeDefinition>>, resource: Resource): string {
  const definition = own(shared, name) ?? {};
  const { where, write, inherits = [] } = typeof definition === "object" ? definition : { where: definition };
  const lack = lackIn(String(where ?? true), resource) ?? lackIn(String(write ?? true), resource);
  return lack?.message ?? `It inherits \`${inherits.find((parent) => own(shared, parent) && !resource.scopes.has(parent))}\`, which \`${resource.name}\` can’t use.`;
}

const likelyTypes: readonly ValueType[] = ["string", "integer", "decimal", "boolean", "datetime", "date", "string[]", "integer[]"];

/** An attribute that the condition reads and the resource lacks, with the first type that suits how it is used. */
export function undeclaredIn(source: string, resource: Resource): { name: string; type: ValueType } | null {
  const lack = lackIn(source, resource);
  const name = lack && source.slice(lack.span.start, lack.span.end);
  if (!name || /^\s*\./.test(source.slice(lack.span.end)) || resource.shape.attributes.has(name)) return null;
  const type = likelyTypes.find((each) => {
    const shape = { ...resource.shape, attributes: new Map(resource.shape.attributes).set(name, { name, type: each, column: name }) };
    const result = attempt(() => conditionOf(source, shape, resource.fromPaths));
    return !(result instanceof SourceError) || (isLacking(result) && source.slice(result.span.start, result.span.end) !== name);
  });
  return type ? { name, type } : null;
}
