import { and, isTrue, literal, not, or, type Comparison, type Condition, type Operand } from "../expr/tree";
import { elementType, isListType, type Scalar, type ScalarType, type ValueType } from "../expr/values";
import { analyze, type Typed } from "./analyze";
import type { Check, Point } from "./coerce";
import { parseQuery, type ParseOptions } from "./parse";
import { midnightOf, shiftDay } from "./periods";
import type { BoundSchema, FieldBinding, RelationBinding } from "./schema";
import type { Ordering } from "./syntax";

/** Parses, analyzes and lowers a query. Throws a `SourceError`. */
export function conditionOf(source: string, schema: BoundSchema, now: number, options?: ParseOptions): Condition {
  return lower(analyze(parseQuery(source, options), schema, now));
}

export function lower(query: Typed<FieldBinding, RelationBinding>): Condition {
  switch (query.kind) {
    case "and":
      return and(query.parts.map(lower));
    case "or":
      return or(query.parts.map(lower));
    case "not":
      // A negation is "everything else", so it takes in the rows that a null leaves unknown.
      return not(isTrue(lower(query.part)));
    case "check":
      return query.field.where((value) => lowerCheck(query.check, value, query.field.type));
    default:
      return query.relation.where(lower(query.query));
  }
}

function lowerCheck(check: Check, left: Operand, fieldType: ValueType): Condition {
  const type = elementType(fieldType);
  const between = (low: Point, high: Point): Condition => and([order(left, type, ">=", low), order(left, type, "<=", high)]);
  switch (check.kind) {
    case "null":
      return { kind: "is_nil", left };
    case "order":
      return order(left, type, check.operator, check.value);
    case "between":
      return between(check.low, check.high);
    case "text": {
      const { operator, ignoreCase } = check;
      const right = literal("string", check.value);
      if (operator !== "equals") return { kind: "text", operator, left, right, ignoreCase };
      // The tree has no equality that ignores case, but two texts are equal when each starts with the other.
      const startsWith = { kind: "text", operator: "starts_with", ignoreCase } as const;
      return and([{ ...startsWith, left, right }, { ...startsWith, left: right, right: left }]);
    }
    case "one_of": {
      const points = check.values.map((point) => (typeof point === "object" && type === "date" && point.first === point.last ? point.first : point));
      const values = points.filter((point) => typeof point !== "object");
      if (isListType(fieldType)) return { kind: "overlaps", left, right: literal(fieldType, values) };
      return or([equalsAny(left, type, values), ...points.filter((point) => typeof point === "object").map((period) => between(period, period))]);
    }
  }
}

function compare(left: Operand, type: ScalarType, operator: Comparison, value: Scalar): Condition {
  return { kind: "compare", operator, left, right: literal(type, value) };
}

function equalsAny(left: Operand, type: ScalarType, values: readonly Scalar[]): Condition {
  return values.length > 1 ? { kind: "one_of", left, values: new Set(values) } : or(values.map((value) => compare(left, type, "==", value)));
}

/** Before a period is before its start, and after it is after its end. */
function order(left: Operand, type: ScalarType, operator: Ordering, point: Point): Condition {
  if (typeof point !== "object") return compare(left, type, operator, point);
  const atStart = operator === "<" || operator === ">=";
  if (type === "date") return compare(left, type, operator, atStart ? point.first : point.last);
  if (atStart) return compare(left, type, operator, midnightOf(point.first));
  const dayAfter = shiftDay(point.last, 1);
  if (dayAfter === undefined) return compare(left, type, operator, `${point.last}T23:59:59.999999Z`);
  return compare(left, type, operator === ">" ? ">=" : "<", midnightOf(dayAfter));
}
