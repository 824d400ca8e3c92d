import { limits } from "../../base/limits";
import type { Work } from "../../base/work";
import { quoted } from "../schemas";
import { addMember, losesDigits, newMapping, tooDeep, Unreadable, type Layout, type Mapping, type Path } from "./tree";

// JSON.parse can't be paused, keeps the last of two equal keys without a word, and doesn't say where a value was.

interface Open {
  container: Mapping | unknown[];
  /** Where the member being read begins. */
  offset: number;
}

/** More than the largest real policy has. Tiny values take twenty times their length in memory. */
const mostValues = 20_000_000;
const bareValue = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

class Scanner {
  readonly text: string;
  at: number;

  constructor(text: string, start: number) {
    this.text = text;
    this.at = start;
  }

  /** The next character that isn't space. */
  peek(): string {
    for (let code = this.text.charCodeAt(this.at); code === 32 || code === 10 || code === 9; ) code = this.text.charCodeAt(++this.at);
    return this.text.charAt(this.at);
  }

  unexpected(wanted: string): Unreadable {
    const found = /^(\w+|.)/su.exec(this.text.slice(this.at, this.at + 40))?.[0];
    const hint = found === "/" || found === "#" ? " JSON has no comments; YAML does." : "";
    return new Unreadable(`Expected ${wanted}, but ${found === undefined ? "the file ends here" : `found ${quoted(found)}`}.${hint}`, this.at);
  }

  string(): string {
    const start = this.at;
    for (let code = this.text.charCodeAt(++this.at); code !== 34; code = this.text.charCodeAt(this.at)) {
      if (code === 10 || Number.isNaN(code)) throw new Unreadable("This text has no closing quote.", start);
      this.at += code === 92 ? 2 : 1;
    }
    try {
      // Unlike a slice, this is a copy, which doesn't keep the whole file in memory.
      return JSON.parse(this.text.slice(start, ++this.at)) as string;
    } catch {
      throw new Unreadable("This text has a control character or an unknown escape. Write a backslash as `\\\\` and a tab as `\\t`.", start);
    }
  }

  scalar(): unknown {
    if (this.peek() === '"') return this.string();
    bareValue.lastIndex = this.at;
    const word = bareValue.exec(this.text)?.[0];
    if (word === undefined) throw this.unexpected("a value");
    if (losesDigits(word)) throw new Unreadable(`${quoted(word)} has more digits than a number keeps. Put it in quotes.`, this.at);
    this.at += word.length;
    return JSON.parse(word);
  }

  key(): string {
    if (this.peek() !== '"') throw this.unexpected("a key in double quotes");
    const key = this.string();
    if (this.peek() !== ":") throw this.unexpected("`:`");
    this.at++;
    return key;
  }
}

/** Parses `text` from `start` to `end`, as the value at `base`. */
export function* parseJson(text: string, layout: Layout, start = 0, end = text.length, base: Path = []): Work<unknown> {
  const scanner = new Scanner(text, start);
  const path = [...base];
  const stack: Open[] = [];
  const closerOf = (container: Open["container"]): string => (Array.isArray(container) ? "]" : "}");

  function beginMember(open: Open): void {
    scanner.peek();
    open.offset = scanner.at;
    path.push(Array.isArray(open.container) ? open.container.length : scanner.key());
    layout.visit?.(path, open.offset);
  }

  for (let count = 1; ; count++) {
    if (count % 64 === 0) yield;
    if (count > mostValues) throw new Unreadable("A file can hold at most 20 million values.", scanner.at, "too_large");
    let value: unknown;
    const first = scanner.peek();
    if (first === "{" || first === "[") {
      if (path.length >= limits.nesting) throw tooDeep(scanner.at);
      const open = { container: first === "[" ? [] : newMapping(layout, path), offset: scanner.at++ };
      if (scanner.peek() !== closerOf(open.container)) {
        stack.push(open);
        beginMember(open);
        continue;
      }
      scanner.at++;
      value = open.container;
    } else value = scanner.scalar();

    for (;;) {
      const open = stack.at(-1);
      const next = scanner.peek();
      if (!open) {
        if (scanner.at < end) throw scanner.unexpected("the end of the file");
        return value;
      }
      const key = path.pop() as string;
      if (Array.isArray(open.container)) open.container.push(value);
      else addMember(open.container, key, value, open.offset);
      if (next !== "," && next !== closerOf(open.container)) throw scanner.unexpected(`\`,\` or \`${closerOf(open.container)}\``);
      scanner.at++;
      if (next === ",") {
        beginMember(open);
        break;
      }
      value = stack.pop()?.container;
    }
  }
}
