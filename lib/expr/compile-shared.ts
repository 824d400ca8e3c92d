import { BoundedCache } from "../base/bounded-cache";
import { compile, type Evaluate } from "./compile";
import type { Condition } from "./tree";
import { operandsOf, sourcesOf } from "./walk";

/** It reads only the record's own attributes and the request, so its JSON says everything about it. */
function isPlain(condition: Condition): boolean {
  if ("parts" in condition) return condition.parts.every(isPlain);
  if ("part" in condition) return isPlain(condition.part);
  if (!("left" in condition)) return condition.kind !== "exists";
  return condition.kind !== "one_of" && operandsOf(condition).flatMap(sourcesOf).every((source) => source.kind === "input" || source.via.length === 0);
}

const byJson = new BoundedCache<string, Evaluate>(2000, () => 1);
const known = new WeakMap<Condition, Evaluate>();

/** `compile` for a model's scopes. Many resources have the same ones, and with one set of closures between them a large policy stays in the processor's cache. */
export function compileShared(condition: Condition): Evaluate {
  let evaluate = known.get(condition);
  if (evaluate) return evaluate;
  const json = isPlain(condition) ? JSON.stringify(condition) : null;
  evaluate = json === null ? compile(condition) : (byJson.get(json) ?? byJson.set(json, compile(condition)));
  known.set(condition, evaluate);
  return evaluate;
}
