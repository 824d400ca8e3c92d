import type { Attribute, Relation } from "./shape";
import type { Scalar, Value, ValueType } from "./values";

/**
 * The one expression tree. Scopes, decisions and searches all become a `Condition`; checks, SQL, Prisma and explain all
 * read it. It is well typed by construction: the operands of a comparison have like types, and literals are canonical.
 */
export type Condition =
  | { kind: "constant"; value: boolean }
  /** Neither true nor false, for want of the named values; with no names, it is SQL's null. */
  | { kind: "unknown"; missing: readonly string[] }
  | { kind: "and" | "or"; parts: readonly Condition[] }
  | { kind: "not"; part: Condition }
  /** SQL's `IS TRUE`: turns a null into false. Its negation is "everything else". With `surely`, a missing value is false too. */
  | { kind: "is_true"; part: Condition; surely?: true }
  /** Some row at the end of `via` passes `test`, whose fields are that row's. */
  | { kind: "exists"; via: readonly Relation[]; test: Condition }
  | Test;

/** A condition on operands: the tree's leaves. */
export type Test =
  | { kind: "compare"; operator: Comparison; left: Operand; right: Operand }
  /** `right` is a list. */
  | { kind: "in"; left: Operand; right: Operand }
  /** `in` against a set of any size, such as the shared ids. */
  | { kind: "one_of"; left: Operand; values: ReadonlySet<Scalar> }
  | { kind: "is_nil"; left: Operand }
  | { kind: "text"; operator: TextMatch; left: Operand; right: Operand; ignoreCase: boolean }
  /** Both are lists. */
  | { kind: "subset" | "overlaps"; left: Operand; right: Operand };

export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type TextMatch = "contains" | "starts_with" | "ends_with";

/** The comparison with its sides swapped, and the one that is true where it is false. */
export const mirrored: Record<Comparison, Comparison> = { "==": "==", "!=": "!=", "<": ">", "<=": ">=", ">": "<", ">=": "<=" };
export const opposite: Record<Comparison, Comparison> = { "==": "!=", "!=": "==", "<": ">=", "<=": ">", ">": "<=", ">=": "<" };

export type Operand = Literal | Field | Input | Call;

export interface Literal {
  kind: "literal";
  type: ValueType;
  value: Value;
}

/** An attribute of the record, or of the record at the end of a path of to-one relations. */
export interface Field {
  kind: "field";
  via: readonly Relation[];
  attribute: Attribute;
  /** Set when it stands for an argument with `fromPath`. It is then read from the outermost record, even inside `exists`. */
  argument?: string;
}

/** A value from the request, converted to `type`. With no attribute or literal to take a type from, it is compared as it comes. */
export interface Input {
  kind: "input";
  source: "actor" | "tenant" | "context" | "arg" | "absent";
  path: readonly string[];
  type: ValueType | null;
}

export interface Call {
  kind: "call";
  name: "length" | "now" | "today" | "ago" | "date" | "hour" | "weekday";
  args: readonly Operand[];
}

export const always: Condition = { kind: "constant", value: true };
export const never: Condition = { kind: "constant", value: false };

export const unknown = (...missing: string[]): Condition => ({ kind: "unknown", missing });
export const literal = (type: ValueType, value: Value): Literal => ({ kind: "literal", type, value });
export const field = (attribute: Attribute, via: readonly Relation[] = []): Field => ({ kind: "field", via, attribute });

export const isConstant = (condition: Condition, value: boolean): boolean => condition.kind === "constant" && condition.value === value;

function connect(kind: "and" | "or", conditions: readonly Condition[]): Condition {
  const decisive = kind === "or";
  const parts = new Set<Condition>();
  for (const condition of conditions) {
    if (condition.kind === kind) for (const part of condition.parts) parts.add(part);
    else if (condition.kind !== "constant") parts.add(condition);
    else if (condition.value === decisive) return condition;
  }
  const [first] = parts;
  return parts.size > 1 ? { kind, parts: [...parts] } : (first ?? (decisive ? never : always));
}

// The constructors fold constants, so a tree built with them holds a constant only at its root or as the test of an `exists`.
export const and = (parts: readonly Condition[]): Condition => connect("and", parts);
export const or = (parts: readonly Condition[]): Condition => connect("or", parts);

export function not(part: Condition): Condition {
  if (part.kind === "constant") return part.value ? never : always;
  if (part.kind === "unknown") return part;
  return part.kind === "not" ? part.part : { kind: "not", part };
}

export function isTrue(part: Condition): Condition {
  if (part.kind === "unknown" && part.missing.length === 0) return never;
  return ["constant", "unknown", "is_true", "is_nil", "exists"].includes(part.kind) ? part : { kind: "is_true", part };
}

export function surely(part: Condition): Condition {
  return part.kind === "constant" ? part : part.kind === "unknown" ? never : { kind: "is_true", part, surely: true };
}

export function exists(via: readonly Relation[], test: Condition): Condition {
  return isConstant(test, false) ? never : { kind: "exists", via, test };
}

const callTypes = { length: "integer", now: "datetime", today: "date", ago: "datetime", date: "date", hour: "integer", weekday: "integer" } as const;

export function typeOf(operand: Operand): ValueType | null {
  if (operand.kind === "field") return operand.attribute.type;
  return operand.kind === "call" ? callTypes[operand.name] : operand.type;
}
