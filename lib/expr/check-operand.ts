import { didYouMean } from "../base/nearest";
import { SourceError } from "../base/problem";
import { isInteger, parseNumeric } from "./decimal";
import { operandAt, type Names } from "./paths";
import { functionNames, type Syntax, type SyntaxOf } from "./syntax";
import { isZone, timeUnits } from "./time";
import { literal, typeOf, type Call, type Literal, type Operand } from "./tree";
import { convert, elementType, isListType, isNumericType, listOf, type Scalar, type ValueType } from "./values";

const examples: Partial<Record<ValueType, string>> = { date: "2027-03-04", datetime: "2027-03-04T09:30:00Z", uuid: "550e8400-e29b-41d4-a716-446655440000" };

export const isLiteral = (syntax: Syntax): boolean => ["string", "number", "boolean", "list"].includes(syntax.kind);

export function typeWords(type: ValueType): string {
  return isListType(type) ? `a list of ${elementType(type)}s` : `${type === "integer" ? "an" : "a"} ${type}`;
}

export function typeHint(type: ValueType): string | null {
  const example = examples[type];
  return example === undefined ? null : `Write it like "${example}".`;
}

/** The type that a literal has when nothing else gives it one. */
export function literalType(syntax: Syntax): ValueType | null {
  if (syntax.kind === "string" || syntax.kind === "boolean") return syntax.kind;
  if (syntax.kind === "number") return "decimal";
  if (syntax.kind !== "list") return null;
  return listOf(elementType((syntax.items[0] && literalType(syntax.items[0])) ?? "string"));
}

export function argumentsOf({ name, args }: SyntaxOf<"call">, least: 0, most?: number): Syntax[];
export function argumentsOf(call: SyntaxOf<"call">, least: 1, most?: number): [Syntax, ...Syntax[]];
export function argumentsOf(call: SyntaxOf<"call">, least: 2): [Syntax, Syntax];
export function argumentsOf({ name, args }: SyntaxOf<"call">, least: number, most = least): Syntax[] {
  if (args.length >= least && args.length <= most) return args;
  const count = least === most ? `${least} argument${least === 1 ? "" : "s"}` : `${least} or ${most} arguments`;
  throw new SourceError(`\`${name.text}\` takes ${count}, not ${args.length}.`, name);
}

/** Checks a value. Literals and request values take the `wanted` type; an attribute or a function must have it already. */
export function checkOperand(syntax: Syntax, names: Names, wanted: ValueType | null = null): Operand {
  const own = literalType(syntax);
  if (own) return checkLiteral(syntax, wanted ?? own);
  if (syntax.kind !== "path" && syntax.kind !== "call") throw new SourceError("Expected a value, but this is a condition.", syntax);
  const operand = syntax.kind === "path" ? operandAt(syntax, names) : checkCall(syntax, names);
  if (operand.kind === "input") return { ...operand, type: wanted };
  const type = typeOf(operand);
  if (!wanted || !type || type === wanted || (isNumericType(type) && isNumericType(wanted))) return operand;
  throw unlike(syntax, type, wanted);
}

function unlike(syntax: Syntax, type: ValueType, wanted: ValueType): SourceError {
  const hint = [type, wanted].sort().join() === "date,datetime" ? "`date(x)` gives a datetime's date." : "Both sides must have the same type.";
  return new SourceError(`Expected ${typeWords(wanted)}, but this is ${syntax.kind === "number" ? "a number" : typeWords(type)}.`, syntax, hint);
}

function checkLiteral(syntax: Syntax, wanted: ValueType): Literal {
  if (syntax.kind === "list" && isListType(wanted)) {
    const items = syntax.items.map((item) => checkLiteral(item, elementType(wanted)));
    const odd = items.findIndex(({ type }) => type !== elementType(wanted));
    if (odd >= 0) throw new SourceError("Expected a whole number.", syntax.items[odd] ?? syntax);
    return literal(wanted, items.map(({ value }) => value as Scalar));
  }
  if (syntax.kind === "boolean" && wanted === "boolean") return literal(wanted, syntax.text === "true");
  if (syntax.kind === "number" && isNumericType(wanted)) {
    const value = parseNumeric(syntax.text);
    if (value === undefined) throw new SourceError("This number has too many digits.", syntax);
    return literal(isInteger(value) ? wanted : "decimal", value);
  }
  if (syntax.kind === "string" && (wanted === "string" || examples[wanted])) {
    const value = convert(wanted, syntax.text);
    if (value === undefined) throw new SourceError(`This isn't ${typeWords(wanted)}.`, syntax, typeHint(wanted));
    return literal(wanted, value);
  }
  const type = literalType(syntax);
  throw type ? unlike(syntax, type, wanted) : new SourceError("This list can hold only plain values.", syntax);
}

function checkCall(call: SyntaxOf<"call">, names: Names): Call {
  const name = call.name.text;
  switch (name) {
    case "now":
    case "today":
      argumentsOf(call, 0);
      return { kind: "call", name, args: [] };
    case "length": {
      const [subject] = argumentsOf(call, 1);
      const operand = checkOperand(subject, names);
      const type = typeOf(operand);
      if (type && type !== "string" && !isListType(type)) throw new SourceError(`\`length\` takes a string or a list, not ${typeWords(type)}.`, subject);
      return { kind: "call", name, args: [operand] };
    }
    case "ago": {
      const [count, unit] = argumentsOf(call, 2);
      const word = unit.kind === "string" ? unit.text.replace(/s$/, "") : "";
      if (!timeUnits.includes(word)) throw new SourceError("This isn't a unit of time.", unit, `Use one of: ${timeUnits.join(", ")}.`);
      const amount = setting(count, names, "integer");
      if (typeOf(amount) !== "integer") throw new SourceError("Expected a whole number.", count);
      return { kind: "call", name, args: [amount, literal("string", word)] };
    }
    case "date":
    case "hour":
    case "weekday": {
      const [time, zone] = argumentsOf(call, 1, 2);
      const takesDate = name === "weekday" && !zone && typeOf(checkOperand(time, names)) === "date";
      const args = [checkOperand(time, names, takesDate ? "date" : "datetime")];
      if (zone?.kind === "string" && !isZone(zone.text)) throw new SourceError("This isn't a time zone.", zone, 'Use "UTC" or a name like "Europe/Oslo".');
      return { kind: "call", name, args: zone ? [...args, setting(zone, names, "string")] : args };
    }
  }
  if (functionNames.includes(name)) throw new SourceError(`Expected a value, but \`${name}\` is a condition.`, call);
  throw new SourceError(`There is no function \`${name}\`.`, call.name, didYouMean(name, functionNames) ?? `Use one of: ${functionNames.join(", ")}.`);
}

/** A zone or a count, which must be known before a filter runs. */
function setting(syntax: Syntax, names: Names, type: ValueType): Operand {
  const operand = checkOperand(syntax, names, type);
  if (operand.kind === "literal" || operand.kind === "input") return operand;
  throw new SourceError("This must be a plain value, or come from the request.", syntax);
}
