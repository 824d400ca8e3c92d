import type { Span } from "../base/problem";

/** What is being typed at a caret. */
export interface Caret {
  /** The names of the enclosing blocks, outermost first. */
  blocks: string[];
  /** The path whose value is being typed, or null where a name goes. */
  field: string | null;
  /** What stands between that field's `:` and the value, such as `!>=` or `[`. */
  lead: string;
  /** The part of the word before the caret, and the whole word's span. */
  typed: string;
  span: Span;
  afterCondition: boolean;
}

const piece = "[\\p{L}\\p{M}\\p{N}_@+/.-]";
const tokenPattern = new RegExp(`"(?:[^"\\\\]|\\\\[^]?)*"?|(?<word>${piece}+)(?<call>\\()?|\\S`, "gu");
const restPattern = /^[\p{L}\p{M}\p{N}_-]*/u;

/** Reads an unfinished query, forgiving every mistake. Null inside quotes, and right after a closed value or group. */
export function caretAt(source: string, offset: number): Caret | null {
  const tokens = [...source.slice(0, offset).matchAll(tokenPattern)];
  const last = tokens.at(-1);
  const touching = last && last.index + last[0].length === offset;
  if (touching && /^["\])}]/.test(last[0])) return null;
  const typed = touching && last.groups?.word && !last.groups.call ? (tokens.pop()?.[0] ?? "") : "";
  const span = { start: offset - typed.length, end: offset + (restPattern.exec(source.slice(offset))?.[0].length ?? 0) };
  const caret: Caret = { blocks: [], field: null, lead: "", typed, span, afterCondition: false };

  let previous = "";
  let closer: string | null = null;
  for (const [token] of tokens) {
    if (caret.field === null) {
      if (token === ":") [caret.field, caret.lead] = [previous, ""];
      else if (token === "{") caret.blocks.push(previous);
      else if (token === "}") caret.blocks.pop();
      caret.afterCondition = token === "}" || token === ")";
    } else if (closer === null && /^[!<>=*^$[]$|\($/.test(token)) {
      caret.lead += token;
      if (token === "[" || token.endsWith("(")) closer = token === "[" ? "]" : ")";
    } else if (closer === null || token === closer) {
      [caret.field, caret.afterCondition, closer] = [null, true, null];
    }
    previous = token.replace(/^-+/, "");
  }
  return caret;
}
