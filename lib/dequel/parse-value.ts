import { didYouMean } from "../base/nearest";
import { SourceError } from "../base/problem";
import { barePattern, cite, isWhole, type Scanner } from "./scanner";
import { dynamicNames, type Value, type Word } from "./syntax";

const instantPattern = /\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?/y;
const ordinalPattern = new RegExp(`${instantPattern.source}|\\d{4}-\\d\\d(?:-\\d\\d)?|-?\\d+(?:\\.\\d+)?`, "y");

export const isOrdinalText = (text: string): boolean => isWhole(ordinalPattern, text);

/** A backslash is an ordinary character, except in a run that ends at a quote: there `\"` is a quote, and `\\` a backslash. */
export function parseQuoted(scanner: Scanner): Word | null {
  const opener = scanner.take('"');
  if (!opener) return null;
  let text = "";
  while (!scanner.done) {
    text += scanner.take(/[^"\\]+/y)?.text ?? "";
    const backslashes = scanner.take(/\\+/y)?.text ?? "";
    if (!scanner.take('"')) text += backslashes;
    else if (backslashes.length % 2 === 1) text += `${backslashes.slice(0, (backslashes.length - 1) / 2)}"`;
    else return { text: text + backslashes.slice(backslashes.length / 2), span: scanner.since(opener.span.start) };
  }
  throw new SourceError("This quote is never closed.", scanner.since(opener.span.start), 'Add `"` after the text.');
}

function parseDynamic(scanner: Scanner): Value | null {
  const found = scanner.take(/@[\p{L}\p{N}_-]*/uy);
  if (!found) return null;
  const names = dynamicNames.map((name) => `@${name}`);
  if (names.includes(found.text)) return { kind: "dynamic", text: found.text.slice(1), span: found.span };
  const hint = didYouMean(found.text, names) ?? "Try `@today` or `@this-month`, or put text that starts with `@` in quotes.";
  throw new SourceError(`${cite(found.text)} isn't a known date.`, found.span, hint);
}

export function parseValue(scanner: Scanner): Value {
  const dynamic = parseDynamic(scanner);
  if (dynamic) return dynamic;
  const quoted = parseQuoted(scanner);
  if (quoted) return { kind: "text", ...quoted };
  const bare = scanner.take(instantPattern) ?? scanner.take(barePattern);
  if (bare) return { kind: bare.text === "null" ? "null" : "text", ...bare };
  throw scanner.expected("a value", scanner.done ? null : "Put text with spaces or punctuation in quotes.");
}

export function requireOrdinal(value: Value): Value {
  if (value.kind === "dynamic" || isOrdinalText(value.text)) return value;
  throw new SourceError(`${cite(value.text)} isn't a number or a date.`, value.span, "Only numbers and dates have an order. Put other text in quotes.");
}
