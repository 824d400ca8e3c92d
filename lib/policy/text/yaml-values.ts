import { isAlias, isScalar, isSeq, type Alias, type ParsedNode, type Scalar } from "yaml";
import { limits } from "../../base/limits";
import type { Work } from "../../base/work";
import { quoted } from "../schemas";
import { addMember, hasMember, losesDigits, membersOf, newMapping, tooDeep, Unreadable, type Layout, type Mapping } from "./tree";
import { quoteHint } from "./yaml-piece";

const standardTag = /^tag:yaml\.org,2002:(str|map|seq|int|float|bool|null|timestamp)$/;
const jsonNumber = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const charactersPerValue = 16;

function scalarValue(node: Scalar, type: ReturnType<Layout["typeAt"]>): unknown {
  const text = node.source ?? String(node.value);
  if (node.tag ? node.tag.endsWith(":str") : node.type !== "PLAIN") return text;
  if (/^(~|null|Null|NULL|)$/.test(text)) return null;
  if (type === "text") return text;
  if ((type === "boolean" ? /^(true|yes|on)$/i : /^(true|True|TRUE)$/).test(text)) return true;
  if ((type === "boolean" ? /^(false|no|off)$/i : /^(false|False|FALSE)$/).test(text)) return false;
  // 007, +4420 and 0x1f are ids and phone numbers more often than they are numbers.
  return jsonNumber.test(text) && !losesDigits(text) && Number.isFinite(Number(text)) ? Number(text) : text;
}

export type Merged = Iterable<[string, unknown]>[];

export function withMerged(container: Mapping | unknown[], merged: Merged): unknown {
  for (const members of merged) for (const [name, value] of members) if (!hasMember(container as Mapping, name)) addMember(container as Mapping, name, value, 0);
  return container;
}

/** Makes values of the nodes of one file, piece by piece and in order. */
export class YamlValues {
  readonly path: (string | number)[] = [];
  readonly #layout: Layout;
  readonly #anchors = new Map<string, ParsedNode>();
  readonly #targets = new WeakMap<Alias, ParsedNode>();
  /** What the offsets of the current piece count from. */
  start = 0;
  /** Where the alias that is being expanded stands. */
  #aliasOffset: number | null = null;
  #aliasBudget: number;

  constructor(layout: Layout, fileLength: number) {
    this.#layout = layout;
    this.#aliasBudget = Math.min(2 ** 22 + 32 * fileLength, limits.policyBytes / 4);
  }

  offsetOf(node: ParsedNode): number {
    return this.#aliasOffset ?? this.start + node.range[0];
  }

  /** Adds the entries of a map or a list to `into`. What `<<` brings waits in `merged`, since a later piece may override it. */
  *fill(into: Mapping | unknown[], node: ParsedNode, merged: Merged): Work<void> {
    if (this.path.length >= limits.nesting) throw tooDeep(this.offsetOf(node));
    if (isScalar(node) || isAlias(node) || isSeq(node) !== Array.isArray(into)) throw new Unreadable("This doesn't line up with the entries before it.", this.offsetOf(node));
    if (isSeq(node)) {
      for (const item of node.items) (into as unknown[]).push(yield* this.#member((into as unknown[]).length, item, item));
      return;
    }
    const mapping = into as Mapping;
    for (const { key, value } of node.items) {
      if (isScalar(key) && key.type === "PLAIN" && key.source === "<<") {
        for (const source of isSeq(value) ? value.items : [value]) {
          const members = membersOf(yield* this.value(source));
          if (!members) throw new Unreadable("`<<` takes a map, or a list of maps.", this.offsetOf(key));
          merged.push(members);
        }
      } else {
        const name = this.keyOf(key);
        addMember(mapping, name, yield* this.#member(name, key, value), this.offsetOf(key));
      }
    }
  }

  keyOf(key: ParsedNode): string {
    const node = isAlias(key) ? this.#target(key) : key;
    if (!isScalar(node)) throw new Unreadable("A key must be text.", this.offsetOf(key));
    this.#note(node);
    return node.source;
  }

  *value(node: ParsedNode | null): Work<unknown> {
    if (node === null) return null;
    if (isAlias(node)) {
      const outer = this.#aliasOffset;
      const target = this.#target(node);
      this.#aliasOffset = this.offsetOf(node);
      const value = yield* this.value(target);
      this.#aliasOffset = outer;
      return value;
    }
    this.#note(node);
    if (isScalar(node)) return scalarValue(node, this.#layout.typeAt(this.path));
    const container = isSeq(node) ? [] : newMapping(this.#layout, this.path);
    const merged: Merged = [];
    yield* this.fill(container, node, merged);
    yield;
    return withMerged(container, merged);
  }

  *#member(step: string | number, at: ParsedNode, node: ParsedNode | null): Work<unknown> {
    this.path.push(step);
    this.#layout.visit?.(this.path, this.offsetOf(at));
    const value = yield* this.value(node);
    this.path.pop();
    return value;
  }

  #note(node: Exclude<ParsedNode, Alias>): void {
    // Unquoted, a deny is a tag on an empty value. Dropping it would allow what it forbids.
    if (node.tag !== undefined && !standardTag.test(node.tag)) throw new Unreadable(`YAML reads ${quoted(node.tag)} as a tag. ${quoteHint}`, this.offsetOf(node));
    if (this.#aliasOffset === null) {
      if (node.anchor) this.#anchors.set(node.anchor, node);
    } else if ((this.#aliasBudget -= charactersPerValue + (isScalar(node) ? node.source.length : 0)) < 0) {
      throw new Unreadable("The file's aliases expand to far more than its own size. Write the values out, or use fewer.", this.#aliasOffset, "too_large");
    }
  }

  /** An alias keeps the meaning that it had where it was written, even if its anchor is reused later. */
  #target(alias: Alias.Parsed): ParsedNode {
    const target = this.#targets.get(alias) ?? this.#anchors.get(alias.source);
    if (!target) throw new Unreadable(`YAML reads ${quoted(`*${alias.source}`)} as an alias, and no anchor has that name. ${quoteHint}`, this.offsetOf(alias));
    this.#targets.set(alias, target);
    return target;
  }
}
