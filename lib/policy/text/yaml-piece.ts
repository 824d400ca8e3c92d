import { Composer, Lexer, Parser, type CST, type ParsedNode, type YAMLError } from "yaml";
import { limits } from "../../base/limits";
import type { Work } from "../../base/work";
import { tooDeep, Unreadable } from "./tree";

export const largestPiece = 4 * 2 ** 20;

export const quoteHint = "Put a value in quotes if it begins with `!` or `*`, or ends with `:`.";

function explain(error: YAMLError, source: string, start: number): Unreadable {
  const [offset] = error.pos;
  const line = source.slice(source.lastIndexOf("\n", offset) + 1).split("\n", 1)[0] ?? "";
  if (error.code === "TAB_AS_INDENT") return new Unreadable("YAML is indented with spaces, and this line has a tab.", start + offset);
  if (/[:-]\u00a0|^ *\u00a0/.test(line)) return new Unreadable("This line has a no-break space where YAML needs an ordinary one.", start + offset);
  const hint = /[\s[,][!*]\S*:|:\S*:(\s*$|[,\]}])/.test(line) ? ` ${quoteHint}` : "";
  return new Unreadable(`${error.message.split("\n", 1)[0]?.replace(/\.$/, "")}.${hint}`, start + offset);
}

/** Has the `yaml` package parse a stretch of the file. Every scalar comes back as text, with offsets from `start`. */
export function* parsePiece(text: string, start: number, end: number): Work<ParsedNode | null> {
  if (end - start > largestPiece) {
    throw new Unreadable("YAML can have at most 4 MB in one value that is in brackets, anchored or text. Write one entry a line, or use JSON.", start, "too_large");
  }
  // The copy keeps the values that are cut from it from holding on to the whole file.
  const source = structuredClone(text.slice(start, end));
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  // Before a document begins, the lexer would take the first character of such a key for a byte-order mark.
  const opening = start > 0 && /^\ufeff/m.test(source) ? "---\n" : "";
  parser.offset = -opening.length;
  let count = 0;
  for (const lexeme of new Lexer().lex(opening + source)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (parser.stack.length > limits.nesting + 2) throw tooDeep(start + parser.offset);
    if (++count % 32 === 0) yield;
  }
  tokens.push(...parser.end());

  // The package's own search for duplicate keys is quadratic.
  const documents = [...new Composer({ schema: "failsafe", uniqueKeys: false }).compose(tokens, true, source.length)];
  const [error] = documents.flatMap((document) => document.errors);
  if (error) throw explain(error, source, start);
  const [first, second] = documents.map(({ contents }) => contents).filter((node) => node !== null && (node.range[1] > node.range[0] || node.tag !== undefined));
  if (second) throw new Unreadable("A second YAML document begins here. A file holds one.", start + second.range[0]);
  return first ?? null;
}
