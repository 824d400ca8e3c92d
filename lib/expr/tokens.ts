import { SourceError, type Span } from "../base/problem";
import { isStorableText } from "./values";

export interface Token extends Span {
  kind: "name" | "string" | "number" | "symbol" | "end";
  /** For a string, its value. */
  text: string;
}

const name = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*\??`;
const wholeName = new RegExp(`^${name}$`, "u");
const token = new RegExp(String.raw`(${name})|(-?\d(?:_?\d)*(?:\.\d(?:_?\d)*)?(?:[eE][+-]?\d{1,3})?)|(==|!=|<=|>=|[<>()[\],.^:])`, "uy");
const escapes = new Map([["n", "\n"], ["t", "\t"], ["r", "\r"], ["b", "\b"], ["f", "\f"], ["\\", "\\"], ['"', '"'], ["'", "'"], ["/", "/"]]);
const otherSpellings = new Map([["=", "=="], ["&", "and"], ["|", "or"], ["!", "not"]]);

export const isName = (text: string): boolean => wholeName.test(text);

/** Ends with an `end` token. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < source.length; ) {
    const character = source.charAt(at);
    if (/\s/.test(character)) at++;
    else {
      const next = character === '"' || character === "'" ? readString(source, at) : readToken(source, at);
      tokens.push(next);
      at = next.end;
    }
  }
  return [...tokens, { kind: "end", text: "", start: source.length, end: source.length }];
}

function readToken(source: string, start: number): Token {
  token.lastIndex = start;
  const match = token.exec(source);
  if (match) return { kind: match[1] ? "name" : match[2] ? "number" : "symbol", text: match[0], start, end: token.lastIndex };
  const character = String.fromCodePoint(source.codePointAt(start) ?? 0);
  const spelling = otherSpellings.get(character);
  const shown = /^[\p{C}]$/u.test(character) ? JSON.stringify(character) : `\`${character}\``;
  throw new SourceError(`${shown} can't be used in a scope.`, { start, end: start + character.length }, spelling && `Write \`${spelling}\`.`);
}

function readString(source: string, start: number): Token {
  let text = "";
  let at = start + 1;
  while (source[at] !== source[start]) {
    if (at >= source.length) throw new SourceError("This string has no closing quote.", { start, end: source.length });
    if (source[at] !== "\\") text += source[at++];
    else {
      const code = /^u([\da-f]{4})/i.exec(source.slice(at + 1, at + 6))?.[1];
      const escaped = code ? String.fromCharCode(parseInt(code, 16)) : escapes.get(source.charAt(at + 1));
      if (escaped === undefined) throw new SourceError("This isn't an escape.", { start: at, end: Math.min(at + 2, source.length) }, "Write a backslash as `\\\\`.");
      text += escaped;
      at += code ? 6 : 2;
    }
  }
  const span = { start, end: at + 1 };
  if (!isStorableText(text)) throw new SourceError("A string can't hold NUL or half of a surrogate pair.", span);
  return { kind: "string", text, ...span };
}
