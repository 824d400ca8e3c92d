import { isOrdinalText } from "./parse-value";
import { barePattern, isWhole } from "./scanner";
import { textSigns, type Argument, type Query, type Test, type Value } from "./syntax";

const inQuotes = (text: string): string => `"${`${text}"`.replace(/(\\+)("?)|"/g, escape).slice(0, -2)}"`;

function escape(found: string, backslashes = "", quoteAfter?: string): string {
  return quoteAfter === "" ? found : `${backslashes}${backslashes}\\"`;
}

/** Any text as a Dequel value, in quotes if it needs them. */
export function quote(text: string): string {
  return text !== "null" && isWhole(barePattern, text) ? text : inQuotes(text);
}

function printValue({ kind, text }: Value): string {
  if (kind === "text") return isOrdinalText(text) ? text : quote(text);
  return kind === "null" ? "null" : `@${text}`;
}

function printArguments(values: readonly Argument[]): string {
  return values.map((value) => [printValue(value), ...value.flags.map((flag) => flag.text)].join(" ")).join(", ");
}

function printTest(test: Test): string {
  if (test.kind === "order") return test.operator + printValue(test.value);
  if (test.kind === "between") return `${printValue(test.low)}..${printValue(test.high)}`;
  const values = printArguments(test.values);
  const flagged = test.values.some((value) => value.flags.length > 0);
  if (test.kind === "text") return flagged || test.values.length > 1 ? `${test.operator}(${values})` : textSigns[test.operator] + values;
  if (flagged) return `one_of(${values})`;
  return test.values.length > 1 ? `[${values}]` : values;
}

function printPart(query: Query): string {
  return query.kind === "and" || query.kind === "or" ? `(${printQuery(query)})` : printQuery(query);
}

/** Text that parses to the same tree, with every grouping spelt out: `a:1 or b:2 c:3` prints as `(a:1 or b:2) and c:3`. */
export function printQuery(query: Query): string {
  switch (query.kind) {
    case "and":
    case "or":
      return query.parts.map(printPart).join(` ${query.kind} `);
    case "not":
      return `-${printPart(query.part)}`;
    case "block":
      return `${query.name.text} { ${printQuery(query.query)} }`;
    case "match":
      return `${query.path.map((step) => step.text).join(".")}:${printTest(query.test)}`;
    case "word":
      return inQuotes(query.word.text);
  }
}
