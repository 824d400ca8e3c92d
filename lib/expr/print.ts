import { numericText, type Numeric } from "./decimal";
import { hasMember } from "./paths";
import type { Shape } from "./shape";
import { isRequestRoot, keywords } from "./syntax";
import { isoText } from "./time";
import { isName } from "./tokens";
import { typeOf, type Condition, type Operand } from "./tree";
import { elementType, isList, isNumericType, type Value, type ValueType } from "./values";

export interface PrintOptions {
  /** The resource's shape. With it, `actor` and its like are written `^actor` where they would be ambiguous. */
  shape?: Shape;
  /** Shortens longer lists, for people to read. */
  listLimit?: number;
}

const stepText = (name: string): string => (isName(name) ? name : JSON.stringify(name));

function pathText(names: readonly string[]): string {
  const [first = ""] = names;
  const needsPrefix = first === "record" || isRequestRoot(first) || keywords.includes(first) || !isName(first);
  return (needsPrefix ? "record." : "") + names.map(stepText).join(".");
}

export function printValue(value: Value, type: ValueType | null, listLimit = Infinity): string {
  if (isList(value)) {
    const shown = value.slice(0, listLimit).map((item) => printValue(item, type && elementType(type)));
    return `[${shown.join(", ")}${value.length > shown.length ? `, … ${value.length - shown.length} more` : ""}]`;
  }
  if (value !== null && isNumericType(type)) return numericText(value as Numeric);
  return typeof value === "bigint" ? String(value) : JSON.stringify(type === "datetime" && typeof value === "string" ? isoText(value) : value);
}

/** Writes a scope that parses to the same tree. `unknown(…)`, `is_true(…)` and the `i` functions arise only in filters, and don't parse. */
export function print(condition: Condition, { shape, listLimit }: PrintOptions = {}): string {
  return printCondition(condition, shape ? [shape] : [], listLimit);
}

export function printOperand(operand: Operand, shapes: readonly Shape[] = [], listLimit = Infinity): string {
  switch (operand.kind) {
    case "literal":
      return printValue(operand.value, operand.type, listLimit);
    case "call":
      return `${operand.name}(${operand.args.map((arg) => printOperand(arg, shapes, listLimit)).join(", ")})`;
    case "field":
      if (operand.argument === undefined) return pathText([...operand.via.map(({ name }) => name), operand.attribute.name]);
      return printOperand({ kind: "input", source: "arg", path: [operand.argument], type: null }, shapes);
    case "input": {
      const root = operand.source === "absent" ? "arg" : operand.source;
      const text = [root, ...operand.path.map(stepText)].join(".");
      return !shapes.some((shape) => hasMember(shape, root)) ? text : root === "tenant" ? "tenant()" : `^${text}`;
    }
  }
}

function printCondition(condition: Condition, shapes: readonly Shape[], listLimit: number | undefined): string {
  const operand = (side: Operand): string => printOperand(side, shapes, listLimit);
  const inner = (part: Condition, bare = false): string => {
    const text = printCondition(part, shapes, listLimit);
    return bare ? text : `(${text})`;
  };
  const membership = (test: Condition & { kind: "in" | "one_of" }, word: string): string =>
    `${operand(test.left)} ${word} ${test.kind === "in" ? operand(test.right) : printValue([...test.values], typeOf(test.left), listLimit)}`;

  switch (condition.kind) {
    case "constant":
      return String(condition.value);
    case "unknown":
      return `unknown(${condition.missing.join(", ")})`;
    case "and":
    case "or":
      return condition.parts.map((part) => inner(part, !("parts" in part))).join(` ${condition.kind} `);
    case "not": {
      const { part } = condition;
      if (part.kind === "in" || part.kind === "one_of") return membership(part, "not in");
      return `not ${inner(part, !("parts" in part) && part.kind !== "compare")}`;
    }
    case "is_true":
      return `is_true${inner(condition.part)}`;
    case "exists": {
      const targets = condition.via.slice(-1).map(({ target }) => target);
      return `exists(${pathText(condition.via.map(({ name }) => name))}, ${printCondition(condition.test, [...shapes, ...targets], listLimit)})`;
    }
    case "compare":
      return `${operand(condition.left)} ${condition.operator} ${operand(condition.right)}`;
    case "in":
    case "one_of":
      return membership(condition, "in");
    case "is_nil":
      return `is_nil(${operand(condition.left)})`;
    default: {
      const name = condition.kind === "text" ? (condition.ignoreCase ? "i" : "") + condition.operator : condition.kind;
      return `${name}(${operand(condition.left)}, ${operand(condition.right)})`;
    }
  }
}
