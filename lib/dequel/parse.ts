import { limits } from "../base/limits";
import { SourceError } from "../base/problem";
import { parseTest } from "./parse-test";
import { parseQuoted } from "./parse-value";
import { barePattern, cite, Scanner, wordPattern } from "./scanner";
import { connect, type Query, type Word } from "./syntax";

export interface ParseOptions {
  /** Accepts text with no field, as the console's search box does. */
  bareWords?: boolean;
}

// A keyword ends at a word boundary, and `or:x`, `or.id:x` and `or { … }` name a field.
const keywordEnd = "(?![\\p{L}\\p{M}\\p{N}_.]|\\s*[:{])";
const andPattern = new RegExp(`&&|(?:AND|and)${keywordEnd}`, "uy");
const orPattern = new RegExp(`\\|\\||(?:OR|or)${keywordEnd}`, "uy");
const namedPattern = new RegExp(`${wordPattern.source}(?:\\.[\\p{L}\\p{M}\\p{N}_.]*)?\\s*[:{]`, "uy");
const quoteHint = "Put a space between conditions, and quotes around text with punctuation.";

/** Throws a `SourceError`. It never backtracks, so its time is linear. */
export function parseQuery(source: string, { bareWords = false }: ParseOptions = {}): Query {
  checkText(source);
  const scanner = new Scanner(source);

  function deeper(depth: number, cause: Word): number {
    if (depth < limits.nesting) return depth + 1;
    throw new SourceError(`A query may nest at most ${limits.nesting} deep.`, cause.span);
  }

  function parseSequence(depth: number): Query {
    const parts: Query[] = [];
    for (;;) {
      const choices: Query[] = [];
      let last = parseFactor(depth);
      let end = scanner.at;
      for (scanner.skipSpace(); scanner.take(orPattern); scanner.skipSpace()) {
        choices.push(last);
        last = parseFactor(depth);
        end = scanner.at;
      }
      const and = scanner.take(andPattern);
      // An explicit AND takes everything to its right, which shows only after an OR.
      const takesRest = and !== null && choices.length > 0;
      if (takesRest) last = connect("and", [last, parseSequence(deeper(depth, and))]);
      parts.push(connect("or", [...choices, last]));
      if (takesRest || (!and && (scanner.done || scanner.peek(/[)}]/y)))) return connect("and", parts);
      if (scanner.at === end) throw scanner.expected("a space", quoteHint);
    }
  }

  function parseFactor(depth: number): Query {
    scanner.skipSpace();
    const minus = scanner.take("-");
    if (minus) return { kind: "not", part: parseFactor(deeper(depth, minus)) };
    const bracket = scanner.take("(");
    if (bracket) return parseEnclosed(depth, bracket, ")");
    if (bareWords && !scanner.peek(namedPattern)) return parseWord();
    return parseNamed(depth);
  }

  function parseEnclosed(depth: number, opener: Word, closer: string): Query {
    const query = parseSequence(deeper(depth, opener));
    scanner.close(closer, opener);
    return query;
  }

  function parseWord(): Query {
    const word = parseQuoted(scanner) ?? scanner.take(barePattern);
    if (!word) throw scanner.expected("a word or a field", scanner.done ? null : "Put text with punctuation in quotes.");
    return { kind: "word", word };
  }

  function parseName(): Word {
    const name = scanner.take(wordPattern);
    if (!name) throw scanner.expected("a field", "A condition looks like `field:value`.");
    return name;
  }

  function parseNamed(outerDepth: number): Query {
    const name = parseName();
    const path = [name];
    let depth = outerDepth;
    for (let dot = scanner.take("."); dot; dot = scanner.take(".")) {
      depth = deeper(depth, dot);
      path.push(parseName());
    }
    const span = scanner.since(name.span.start);
    scanner.skipSpace();
    const brace = scanner.take("{");
    if (brace && path.length > 1) throw new SourceError("A block takes one name, not a path.", span, "Nest the blocks: `a { b { … } }`.");
    if (brace) return { kind: "block", name, query: parseEnclosed(depth, brace, "}") };
    if (!scanner.take(":")) {
      throw new SourceError(`${cite(source.slice(span.start, span.end))} needs a \`:\` and a value.`, span, "A condition looks like `field:value`.");
    }
    scanner.skipSpace();
    const negated = scanner.take("!");
    const match: Query = { kind: "match", path, test: parseTest(scanner) };
    return negated ? { kind: "not", part: match } : match;
  }

  scanner.skipSpace();
  const query = scanner.done ? connect("and", []) : parseSequence(0);
  const stray = scanner.take(/[)}]/y);
  if (stray) throw new SourceError(`This \`${stray.text}\` closes nothing.`, stray.span);
  return query;
}

export function checkText(source: string): void {
  if (source.length > limits.expressionLength) {
    const span = { start: limits.expressionLength, end: source.length };
    throw new SourceError(`A query may have at most ${limits.expressionLength.toLocaleString("en")} characters.`, span);
  }
  const start = source.search(/[\0\p{Surrogate}]/u);
  if (start >= 0) throw new SourceError("A query can't hold NUL or half of a surrogate pair.", { start, end: start + 1 });
}
