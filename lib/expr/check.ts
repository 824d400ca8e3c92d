import { SourceError } from "../base/problem";
import { argumentsOf, checkOperand, isLiteral, literalType, typeWords } from "./check-operand";
import { parseScope } from "./parse";
import { follow, recordSteps, type Names } from "./paths";
import type { Relation, Shape } from "./shape";
import type { Syntax, SyntaxOf } from "./syntax";
import { always, and, exists, literal, never, not, or, typeOf, type Comparison, type Condition } from "./tree";
import { convert, elementType, isListType, isNumericType, listOf, type ValueType } from "./values";

/** Parses and type-checks a scope on one kind of record. Throws a `SourceError`. */
export function conditionOf(source: string, shape: Shape, fromPaths: Names["arguments"] = new Map()): Condition {
  return checkCondition(parseScope(source), { root: shape, shape, arguments: fromPaths });
}

function checkCondition(syntax: Syntax, names: Names): Condition {
  switch (syntax.kind) {
    case "and":
    case "or":
      return (syntax.kind === "and" ? and : or)(syntax.parts.map((part) => checkCondition(part, names)));
    case "not":
      return not(checkCondition(syntax.part, names));
    case "boolean":
      return syntax.text === "true" ? always : never;
    case "binary":
      return syntax.operator === "in" ? checkMembership(syntax.left, syntax.right, names) : checkComparison(syntax.operator, syntax.left, syntax.right, names);
    default:
      return (syntax.kind === "call" && checkPredicate(syntax, names)) || checkFlag(syntax, names);
  }
}

/** A boolean that stands alone, such as `flagged`. */
function checkFlag(syntax: Syntax, names: Names): Condition {
  const type = typeOf(checkOperand(syntax, names)) ?? "boolean";
  if (type !== "boolean") throw new SourceError(`Expected a condition, but this is ${typeWords(type)}.`, syntax, "Compare it with something.");
  return { kind: "compare", operator: "==", left: checkOperand(syntax, names, type), right: literal(type, true) };
}

/** Beside an id beyond 2^53, a request's value is an integer, so that one which has lost digits counts as not supplied. */
function idType(syntax: Syntax): ValueType | null {
  const numbers = (syntax.kind === "list" ? syntax.items : [syntax]).map((item) => (item.kind === "number" ? convert("integer", item.text) : undefined));
  if (numbers.includes(undefined) || !numbers.some((number) => typeof number === "string")) return null;
  return syntax.kind === "list" ? "integer[]" : "integer";
}

/** The type that two sides share: an attribute's or a function's if there is one, else a literal's. Null between two request values. */
function sharedType(left: Syntax, right: Syntax, names: Names, ordered = false): ValueType | null {
  const fixed = (side: Syntax): ValueType | null => (isLiteral(side) ? null : typeOf(checkOperand(side, names)));
  const beside = (side: Syntax, other: Syntax): ValueType | null => (ordered || isLiteral(other) ? null : idType(side));
  return fixed(left) ?? fixed(right) ?? beside(left, right) ?? beside(right, left) ?? literalType(left) ?? literalType(right);
}

function checkComparison(operator: Comparison, left: Syntax, right: Syntax, names: Names): Condition {
  const span = { start: left.start, end: right.end };
  const ordered = operator !== "==" && operator !== "!=";
  let type = sharedType(left, right, names, ordered);
  if (type && isListType(type)) throw new SourceError("Lists can't be compared.", span, "Use `in`, `subset`, `overlaps` or `length`.");
  if (type && ordered) {
    const fromRequest = [left, right].some((side) => checkOperand(side, names).kind === "input");
    if (fromRequest && [left, right].some((side) => side.kind === "string" && convert("datetime", side.text))) type = "datetime";
    if (!isNumericType(type) && type !== "date" && type !== "datetime") {
      throw new SourceError(`\`${operator}\` can't be used on ${type}s.`, span, "Only numbers, dates and datetimes have an order.");
    }
  }
  return { kind: "compare", operator, left: checkOperand(left, names, type), right: checkOperand(right, names, type) };
}

function checkMembership(left: Syntax, right: Syntax, names: Names): Condition {
  if (right.kind === "list" && !right.items.every(isLiteral)) return or(right.items.map((item) => checkComparison("==", left, item, names)));
  const shared = sharedType(left, right, names);
  const type = shared && elementType(shared);
  return { kind: "in", left: checkOperand(left, names, type), right: checkOperand(right, names, type && listOf(type)) };
}

function relationsAt(syntax: Syntax, names: Names): Relation[] | null {
  const steps = syntax.kind === "path" ? recordSteps(syntax, names) : null;
  const found = steps && follow(names.shape, steps);
  return found && !found.attribute ? found.via : null;
}

/** Null if the function isn't one of the conditions. */
function checkPredicate(call: SyntaxOf<"call">, names: Names): Condition | null {
  const name = call.name.text;
  switch (name) {
    case "is_nil": {
      const [subject] = argumentsOf(call, 1);
      const via = relationsAt(subject, names);
      return via?.every(({ many }) => !many) ? not(exists(via, always)) : { kind: "is_nil", left: checkOperand(subject, names) };
    }
    case "exists": {
      const [path, test] = argumentsOf(call, 1, 2);
      const via = relationsAt(path, names);
      const shape = via?.at(-1)?.target;
      if (!via || !shape) throw new SourceError("`exists` takes a relation first.", path, "For example, `exists(memberships, user_id == actor.id)`.");
      return exists(via, test ? checkCondition(test, { ...names, shape }) : always);
    }
    case "contains":
    case "starts_with":
    case "ends_with": {
      const [left, right] = argumentsOf(call, 2);
      const type = typeOf(checkOperand(left, names));
      if (type && isListType(type)) throw new SourceError(`\`${name}\` takes a string, not a list.`, left, "For a list, write `value in list`.");
      return { kind: "text", operator: name, left: checkOperand(left, names, "string"), right: checkOperand(right, names, "string"), ignoreCase: false };
    }
    case "subset":
    case "overlaps": {
      const [left, right] = argumentsOf(call, 2);
      const shared = sharedType(left, right, names);
      const type = shared && listOf(elementType(shared));
      return { kind: name, left: checkOperand(left, names, type), right: checkOperand(right, names, type) };
    }
    default:
      return null;
  }
}
