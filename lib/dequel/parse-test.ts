import { didYouMean } from "../base/nearest";
import { SourceError } from "../base/problem";
import { parseValue, requireOrdinal } from "./parse-value";
import { cite, wordPattern, type Scanner } from "./scanner";
import { textOperators, textSigns, type Argument, type Ordering, type Test, type Value, type Word } from "./syntax";

const callPattern = new RegExp(`${wordPattern.source}\\(`, "uy");
const callNames: readonly string[] = [...textOperators, "one_of", "between"];

/** What follows a field's `:` and any `!`. */
export function parseTest(scanner: Scanner): Test {
  const bracket = scanner.take("[");
  if (bracket) return { kind: "one_of", values: parseArguments(scanner, bracket, "]") };
  const call = scanner.take(callPattern);
  if (call) return parseCall(scanner, call);
  const ordering = scanner.take(/[<>]=?/y);
  if (ordering) return { kind: "order", operator: ordering.text as Ordering, value: parseOrdinal(scanner) };
  const operator = textOperators.find((each) => scanner.take(textSigns[each]));
  const value = parseValue(scanner);
  if (operator) return { kind: "text", operator, values: [{ ...value, flags: [] }] };
  if (scanner.take("..")) return { kind: "between", low: requireOrdinal(value), high: parseOrdinal(scanner) };
  return { kind: "one_of", values: [{ ...value, flags: [] }] };
}

function parseOrdinal(scanner: Scanner): Value {
  if (!scanner.peek(/[\p{L}\p{N}@"-]/uy)) throw scanner.expected("a number or a date");
  return requireOrdinal(parseValue(scanner));
}

function parseCall(scanner: Scanner, call: Word): Test {
  const name = call.text.slice(0, -1);
  const operator = textOperators.find((each) => each === name);
  if (operator) return { kind: "text", operator, values: parseArguments(scanner, call, ")") };
  if (name === "one_of") return { kind: "one_of", values: parseArguments(scanner, call, ")") };
  if (name !== "between") {
    const hint = didYouMean(name, callNames) ?? "Put text with brackets in quotes.";
    throw new SourceError(`There is no function ${cite(name)}.`, { start: call.span.start, end: call.span.end - 1 }, hint);
  }
  scanner.skipSpace();
  const low = parseOrdinal(scanner);
  if (!scanner.take(/\s+/y)) throw scanner.expected("a space", "Write `between(10 50)`, or `10..50`.");
  const high = parseOrdinal(scanner);
  scanner.close(")", call);
  return { kind: "between", low, high };
}

function parseArguments(scanner: Scanner, opener: Word, closer: "]" | ")"): Argument[] {
  const values: Argument[] = [];
  do {
    scanner.skipSpace();
    const value = parseValue(scanner);
    const flags: Word[] = [];
    while (scanner.take(/\s+/y) && closer === ")") {
      const flag = scanner.take(wordPattern);
      if (flag) flags.push(flag);
    }
    values.push({ ...value, flags });
  } while (scanner.take(","));
  if (!scanner.done && !scanner.peek(closer)) throw scanner.expected(`\`,\` or \`${closer}\``, "Put text with spaces or punctuation in quotes.");
  scanner.close(closer, opener);
  return values;
}
