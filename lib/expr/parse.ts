import { limits } from "../base/limits";
import { SourceError, type Span } from "../base/problem";
import { functionNames, isRequestRoot, keywords, type Step, type Syntax } from "./syntax";
import { tokenize, type Token } from "./tokens";
import type { Comparison } from "./tree";

const comparisons: readonly Comparison[] = ["==", "!=", "<", "<=", ">", ">="];

/** Reads a scope. Throws a `SourceError`. */
export function parseScope(source: string): Syntax {
  if (source.length > limits.expressionLength) {
    const span = { start: limits.expressionLength, end: source.length };
    throw new SourceError(`A scope is at most ${limits.expressionLength.toLocaleString("en")} characters long.`, span);
  }
  return new Parser(tokenize(source)).whole();
}

class Parser {
  /** In reverse, so that the next one is last. The `end` token is never taken. */
  readonly #ahead: Token[];
  #end = 0;
  #depth = 0;

  constructor(tokens: Token[]) {
    this.#ahead = tokens.reverse();
  }

  whole(): Syntax {
    const syntax = this.#expression();
    if (this.#next.kind !== "end") throw this.#expected("`and`, `or` or the end of the scope");
    return syntax;
  }

  get #next(): Token {
    return this.#ahead.at(-1) as Token;
  }

  #take(): Token {
    const token = this.#next;
    if (token.kind !== "end") this.#ahead.pop();
    this.#end = token.end;
    return token;
  }

  #accept(text: string): boolean {
    const found = this.#next.text === text && this.#next.kind !== "string";
    if (found) this.#take();
    return found;
  }

  #expect(text: string): void {
    if (!this.#accept(text)) throw this.#expected(`\`${text}\``);
  }

  #expected(what: string): SourceError {
    const { kind, text } = this.#next;
    const lower = text.toLowerCase();
    const hint = kind === "name" && lower !== text && keywords.includes(lower) ? `Write \`${lower}\` in lower case.` : null;
    return new SourceError(`Expected ${what}, but ${kind === "end" ? "the scope ends" : `found \`${text}\``}.`, this.#next, hint);
  }

  #since({ start }: Span): Span {
    return { start, end: this.#end };
  }

  #nested(read: () => Syntax): Syntax {
    if (this.#depth++ > limits.nesting) throw new SourceError(`A scope is nested at most ${limits.nesting} deep.`, this.#next);
    const syntax = read();
    this.#depth--;
    return syntax;
  }

  #expression(): Syntax {
    return this.#nested(() => this.#joined("or", () => this.#joined("and", () => this.#negation())));
  }

  #joined(kind: "and" | "or", read: () => Syntax): Syntax {
    const first = read();
    const parts = [first];
    while (this.#accept(kind)) parts.push(read());
    return parts.length === 1 ? first : { kind, parts, ...this.#since(first) };
  }

  #negation(): Syntax {
    const first = this.#next;
    return this.#accept("not") ? { kind: "not", part: this.#nested(() => this.#negation()), ...this.#since(first) } : this.#comparison();
  }

  #comparison(): Syntax {
    const left = this.#primary();
    const negated = this.#accept("not");
    if (negated) this.#expect("in");
    const operator = negated || this.#accept("in") ? "in" : comparisons.find((symbol) => this.#accept(symbol));
    if (!operator) return left;
    const part: Syntax = { kind: "binary", operator, left, right: this.#primary(), ...this.#since(left) };
    return negated ? { kind: "not", part, ...this.#since(left) } : part;
  }

  #primary(): Syntax {
    const first = this.#next;
    const { kind, text } = first;
    if (kind === "string" || kind === "number") return { ...this.#take(), kind, text: kind === "number" ? text.replaceAll("_", "") : text };
    if (this.#accept("true") || this.#accept("false")) return { ...first, kind: "boolean" };
    if (this.#accept("nil") || this.#accept("null")) throw new SourceError("A comparison with null is never true.", first, "Use `is_nil(x)`.");
    if (this.#accept(":")) return { kind: "string", text: this.#step().text, ...this.#since(first) };
    if (this.#accept("[")) return { kind: "list", items: this.#items("]"), ...this.#since(first) };
    if (this.#accept("^")) return this.#pinned(first);
    if (this.#accept("(")) return this.#grouped();
    if (kind !== "name" || keywords.includes(text)) throw this.#expected("an attribute or a value");
    this.#take();
    return this.#accept("(") ? this.#call(first) : this.#path(first, [first], false);
  }

  #grouped(): Syntax {
    const inner = this.#expression();
    this.#expect(")");
    return inner;
  }

  #items(closing: string): Syntax[] {
    const items: Syntax[] = [];
    while (!this.#accept(closing)) {
      items.push(this.#expression());
      if (!this.#accept(",") && this.#next.text !== closing) throw this.#expected(`\`,\` or \`${closing}\``);
    }
    return items;
  }

  #call(name: Token): Syntax {
    if (name.text === "expr") return this.#grouped();
    if (name.text === "fragment") throw new SourceError("Raw SQL can't be used in a scope.", name, `Use these functions: ${functionNames.join(", ")}.`);
    if (isRequestRoot(name.text)) return this.#path(name, [name, ...this.#keys()], true);
    return { kind: "call", name, args: this.#items(")"), ...this.#since(name) };
  }

  #pinned(caret: Token): Syntax {
    if (!isRequestRoot(this.#next.text)) throw this.#expected("`actor`, `tenant`, `context` or `arg`");
    const root = this.#take();
    return this.#path(caret, [root, ...(this.#accept("(") ? this.#keys() : [])], true);
  }

  /** The rest of `actor(:id)`, `actor([:team, :id])` or `tenant()`. */
  #keys(): Step[] {
    return this.#items(")").flatMap((item) => (item.kind === "list" ? item.items : [item])).map((key) => {
      if (key.kind !== "string") throw new SourceError("Expected a name, such as `:id`.", key);
      return key;
    });
  }

  #path(first: Span, steps: [Step, ...Step[]], pinned: boolean): Syntax {
    while (this.#accept(".")) steps.push(this.#step());
    if (steps.length > limits.nesting) throw new SourceError(`A path has at most ${limits.nesting} steps.`, this.#since(first));
    return { kind: "path", steps, pinned, ...this.#since(first) };
  }

  #step(): Step {
    if (this.#next.kind !== "name" && this.#next.kind !== "string") throw this.#expected("a name");
    return this.#take();
  }
}
