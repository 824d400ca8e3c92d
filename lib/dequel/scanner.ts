import { SourceError, type Span } from "../base/problem";
import type { Word } from "./syntax";

// Marks count as letters, so that a name typed with combining accents is one word.
export const wordPattern = /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;
export const barePattern = /(?!@)(?:[\p{L}\p{M}\p{N}_@+/-]|\.(?!\.))+/uy;
const spacePattern = /\s+/y;

/** A position in a query, which only moves forward. Patterns must be sticky. */
export class Scanner {
  at = 0;
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }

  get done(): boolean {
    return this.at >= this.source.length;
  }

  peek(pattern: RegExp | string): string | null {
    if (typeof pattern === "string") return this.source.startsWith(pattern, this.at) ? pattern : null;
    pattern.lastIndex = this.at;
    return pattern.exec(this.source)?.[0] ?? null;
  }

  take(pattern: RegExp | string): Word | null {
    const text = this.peek(pattern);
    if (text === null) return null;
    this.at += text.length;
    return { text, span: this.since(this.at - text.length) };
  }

  skipSpace(): void {
    this.take(spacePattern);
  }

  since(start: number): Span {
    return { start, end: this.at };
  }

  /** Complains about the word or character that comes next. */
  expected(what: string, hint: string | null = null): SourceError {
    const found = this.peek(barePattern) ?? this.peek(/[^]/uy) ?? "";
    const span = { start: this.at, end: this.at + found.length };
    if (found === "") return new SourceError(`Expected ${what}, but the query ends.`, span, hint);
    return new SourceError(`Expected ${what}, but found ${/^\s/.test(found) ? "a space" : cite(found)}.`, span, hint);
  }

  close(closer: string, opener: Word): void {
    this.skipSpace();
    if (this.take(closer)) return;
    throw this.done ? new SourceError(`This \`${opener.text}\` is never closed.`, opener.span, `Add \`${closer}\`.`) : this.expected(`\`${closer}\``);
  }
}

/** A user's text, shortened to one line for a message. */
export function cite(text: string): string {
  const characters = Array.from(text.slice(0, 82).replace(/\s/g, " "));
  return `\`${characters.slice(0, 40).join("")}${characters.length > 40 ? "…" : ""}\``;
}

export function isWhole(pattern: RegExp, text: string): boolean {
  return new Scanner(text).peek(pattern) === text;
}
