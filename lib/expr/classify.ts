import { mayLack, variablesOf, type Variable } from "./cases";
import type { Truth } from "./operations";
import type { Shape } from "./shape";
import type { Condition } from "./tree";

export type Access = "all" | "some" | "none";

// The values that a condition may still take, as bits.
const [isTrue, isFalse, isNull] = [1, 2, 4];
const bitOf = (truth: Truth): number => (truth ? isTrue : truth === false ? isFalse : isNull);
const swapped = (bits: number): number => (bits & isNull) | (bits & isTrue && isFalse) | (bits & isFalse && isTrue);

function both(a: number, b: number): number {
  const nulls = (a & isNull && b & ~isFalse) || (b & isNull && a & ~isFalse);
  return (a & b & isTrue) | ((a | b) & isFalse) | (nulls && isNull);
}

function possible(condition: Condition, chosen: ReadonlyMap<Condition, number>): number {
  switch (condition.kind) {
    case "constant":
      return bitOf(condition.value);
    case "unknown":
      return isNull;
    case "and":
      return condition.parts.reduce((bits, part) => both(bits, possible(part, chosen)), isTrue);
    case "or":
      return swapped(condition.parts.reduce((bits, part) => both(bits, swapped(possible(part, chosen))), isTrue));
    case "not":
      return swapped(possible(condition.part, chosen));
    case "is_true": {
      const bits = possible(condition.part, chosen);
      return (bits & isTrue) | (bits & ~isTrue && isFalse) | (bits & isNull && !condition.surely && mayLack(condition.part) ? isNull : 0);
    }
    default:
      return chosen.get(condition) ?? isTrue | isFalse | isNull;
  }
}

function leavesOf(condition: Condition): Condition[] {
  if ("parts" in condition) return condition.parts.flatMap(leavesOf);
  if ("part" in condition) return leavesOf(condition.part);
  return condition.kind === "constant" || condition.kind === "unknown" ? [] : [condition];
}

const stepLimit = 1000;

/** Searches for a record that gives one of the `wanted` values. Past the step limit it supposes that there is one, which makes the access `some`. */
function canGive(condition: Condition, variables: readonly Variable[], wanted: number): boolean {
  const chosen = new Map<Condition, number>();
  let steps = 0;
  function search(depth: number): boolean {
    const bits = possible(condition, chosen);
    const variable = variables[depth];
    if ((bits & wanted) === 0) return false;
    if ((bits & ~wanted) === 0 || !variable || ++steps > stepLimit) return true;
    const found = variable.cases.some((truths) => {
      for (const [i, test] of variable.tests.entries()) chosen.set(test, bitOf(truths[i]));
      return search(depth + 1);
    });
    for (const test of variable.tests) chosen.delete(test);
    return found;
  }
  return search(0);
}

/** Whether a bound condition is true of every record, of some, or of none. `all` and `none` are proved; what can't be is `some`. */
export function classify(condition: Condition, shape: Shape): Access {
  if (condition.kind === "constant") return condition.value ? "all" : "none";
  const variables = variablesOf([...new Set(leavesOf(condition))], shape);
  if (!canGive(condition, variables, isTrue)) return "none";
  return canGive(condition, variables, isFalse | isNull) ? "some" : "all";
}
