import type { Json, JsonObject } from "../base/json";
import { typeOf, type Condition, type Operand } from "./tree";

function operandJson(operand: Operand): JsonObject {
  switch (operand.kind) {
    case "literal":
      return { kind: "value", type: operand.type, value: operand.value as Json };
    case "field":
      return { kind: "field", type: operand.attribute.type, path: [...operand.via, operand.attribute].map(({ name }) => name), ...(operand.argument !== undefined && { fromRoot: true }) };
    case "input":
      return { kind: "input", source: operand.source, path: [...operand.path] };
    case "call":
      return { kind: "call", name: operand.name, args: operand.args.map(operandJson) };
  }
}

/** A condition as plain JSON, for services that lower it to a query language of their own. It is part of the API. */
export function astOf(condition: Condition): JsonObject {
  switch (condition.kind) {
    case "constant":
    case "unknown":
      return condition as unknown as JsonObject;
    case "and":
    case "or":
      return { kind: condition.kind, parts: condition.parts.map(astOf) };
    case "not":
    case "is_true":
      return { ...condition, part: astOf(condition.part) };
    case "exists":
      return { kind: "exists", path: condition.via.map(({ name }) => name), test: astOf(condition.test) };
    case "one_of":
      return { kind: "in", left: operandJson(condition.left), right: { kind: "value", type: `${typeOf(condition.left)}[]`, value: [...condition.values] } };
    case "is_nil":
      return { kind: "is_nil", left: operandJson(condition.left) };
    default:
      return { ...condition, left: operandJson(condition.left), right: operandJson(condition.right) };
  }
}
