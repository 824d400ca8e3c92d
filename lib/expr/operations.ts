import { compareNumeric, type Numeric } from "./decimal";
import { typeOf, type Comparison, type Test, type TextMatch } from "./tree";
import { convert, hasLostDigits, isNumericType, listOf, type List, type Scalar, type ScalarType, type Value } from "./values";

/** Null is SQL's null. Undefined is unknown too, but because a value wasn't supplied. Only true grants. */
export type Truth = boolean | null | undefined;

export type BinaryTest = Extract<Test, { right: unknown }>;
type Operation = (left: Value | undefined, right: Value | undefined) => Truth;

export const holds: Record<Comparison, (order: number) => boolean> = {
  "==": (order) => order === 0,
  "!=": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

export function orderFor(numeric: boolean): (a: Scalar, b: Scalar) => number {
  return numeric ? (a, b) => compareNumeric(a as Numeric, b as Numeric) : (a, b) => (a < b ? -1 : a > b ? 1 : 0);
}

const textMatches: Record<TextMatch, (text: string, part: string) => boolean> = {
  contains: (text, part) => text.includes(part),
  starts_with: (text, part) => text.startsWith(part),
  ends_with: (text, part) => text.endsWith(part),
};

/** Unknown if either side is. The type checker has seen to it that the sides are otherwise a `T`. */
function strict<T extends Value>(operation: (left: T, right: T) => boolean): Operation {
  return (left, right) => (left === undefined || right === undefined ? undefined : left === null || right === null ? null : operation(left as T, right as T));
}

function membership(value: Value | undefined, list: Value | undefined): Truth {
  if (!Array.isArray(list)) return value === undefined || list === undefined ? undefined : null;
  if (list.length === 0) return false;
  if (value === undefined || value === null) return value;
  return list.includes(value) || (list.includes(null) ? null : false);
}

function memberTest(list: List): (member: Scalar | null) => boolean {
  const members = new Set(list);
  return (member) => member !== null && members.has(member);
}

function typedOperation(test: BinaryTest, numeric: boolean): Operation {
  switch (test.kind) {
    case "in":
      return membership;
    case "subset":
      return strict<List>((left, right) => left.every(memberTest(right)));
    case "overlaps":
      return strict<List>((left, right) => left.some(memberTest(right)));
    case "text": {
      const matches = textMatches[test.operator];
      return strict<string>(test.ignoreCase ? (text, part) => matches(text.toLowerCase(), part.toLowerCase()) : matches);
    }
    case "compare": {
      if (test.operator === "!=") return strict((left, right) => left !== right);
      if (test.operator === "==") return strict((left, right) => left === right);
      const [order, passes] = [orderFor(numeric), holds[test.operator]];
      return strict<Scalar>((left, right) => passes(order(left, right)));
    }
  }
}

/** Between two request values there is no declared type, so the values themselves choose one. */
function typeAmong(values: unknown[], ordered: boolean): ScalarType {
  // As decimals, two ids that were rounded alike would be equal. As integers, they count as not supplied.
  if (!ordered && values.some(hasLostDigits)) return "integer";
  if (values.some((value) => typeof value === "number" || typeof value === "bigint")) return "decimal";
  if (ordered) return values.every((value) => convert("decimal", value) !== undefined) ? "decimal" : "datetime";
  if (values.some((value) => value instanceof Date)) return "datetime";
  return values.some((value) => typeof value === "boolean") ? "boolean" : "string";
}

/** What a test with two sides means, given their values. */
export function operationOf(test: BinaryTest): Operation {
  const type = typeOf(test.left);
  if (type) return typedOperation(test, isNumericType(type));
  const ordered = test.kind === "compare" && test.operator !== "==" && test.operator !== "!=";
  return (left, right) => {
    const found = typeAmong([left, right].flat(), ordered);
    const rightType = test.kind === "compare" ? found : listOf(found);
    return typedOperation(test, found === "decimal")(convert(test.kind === "in" ? found : rightType, left), convert(rightType, right));
  };
}
