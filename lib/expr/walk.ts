import { and, exists, isTrue, not, or, surely, type Condition, type Field, type Input, type Operand, type Test } from "./tree";
import type { Relation } from "./shape";

export const operandsOf = (test: Test): Operand[] => ("right" in test ? [test.left, test.right] : [test.left]);

/** The attributes and request values that an operand reads. */
export function sourcesOf(operand: Operand): (Field | Input)[] {
  if (operand.kind === "call") return operand.args.flatMap(sourcesOf);
  return operand.kind === "literal" ? [] : [operand];
}

export const readsRecord = (operand: Operand): boolean => sourcesOf(operand).some(({ kind }) => kind === "field");

/** Every test, with the relations that lead to the row that it is about. */
export function testsOf(condition: Condition, within: readonly Relation[] = []): { test: Test; within: readonly Relation[] }[] {
  switch (condition.kind) {
    case "constant":
    case "unknown":
      return [];
    case "and":
    case "or":
      return condition.parts.flatMap((part) => testsOf(part, within));
    case "not":
    case "is_true":
      return testsOf(condition.part, within);
    case "exists":
      return testsOf(condition.test, [...within, ...condition.via]);
    default:
      return [{ test: condition, within }];
  }
}

/** Rebuilds the connectives around rewritten tests and `exists`, folding constants. */
export function rewrite(condition: Condition, leaf: (node: Test | Extract<Condition, { kind: "exists" }>) => Condition): Condition {
  switch (condition.kind) {
    case "constant":
    case "unknown":
      return condition;
    case "and":
    case "or":
      return (condition.kind === "and" ? and : or)(condition.parts.map((part) => rewrite(part, leaf)));
    case "not":
    case "is_true":
      return (condition.kind === "not" ? not : condition.surely ? surely : isTrue)(rewrite(condition.part, leaf));
    default:
      return leaf(condition);
  }
}

export function mapOperands(test: Test, map: (operand: Operand) => Operand): Test {
  return "right" in test ? { ...test, left: map(test.left), right: map(test.right) } : { ...test, left: map(test.left) };
}

function mapFieldsOf(operand: Operand, map: (field: Field) => Operand): Operand {
  if (operand.kind === "call") return { ...operand, args: operand.args.map((arg) => mapFieldsOf(arg, map)) };
  return operand.kind === "field" ? map(operand) : operand;
}

/** Replaces the fields that stand for arguments, at any depth. */
export function mapArguments(condition: Condition, map: (field: Field, name: string) => Operand): Condition {
  return rewrite(condition, (node) =>
    node.kind === "exists"
      ? exists(node.via, mapArguments(node.test, map))
      : mapOperands(node, (operand) => mapFieldsOf(operand, (field) => (field.argument === undefined ? field : map(field, field.argument)))),
  );
}

/** The same condition, said of the record at the end of a to-one `relation`. */
export function through(relation: Relation, condition: Condition): Condition {
  const moved = (field: Field): Field => ({ ...field, via: [relation, ...field.via] });
  return rewrite(condition, (node) =>
    node.kind === "exists" ? exists([relation, ...node.via], mapArguments(node.test, moved)) : mapOperands(node, (operand) => mapFieldsOf(operand, moved)),
  );
}

/** The same condition as the test of an `exists`. Null if it reads an argument inside an `exists` of its own, which would then mean another record. */
export function asRelated(condition: Condition): Condition | null {
  const isArgument = (source: Field | Input): boolean => source.kind === "field" && source.argument !== undefined;
  if (testsOf(condition).some(({ test, within }) => within.length > 0 && operandsOf(test).flatMap(sourcesOf).some(isArgument))) return null;
  return mapArguments(condition, ({ attribute, via }) => ({ kind: "field", via, attribute }));
}
