import { isFields, own } from "../../base/json";
import { limits } from "../../base/limits";
import { quoted } from "../schemas";

export type Path = readonly (string | number)[];

/** What a format tells the JSON and YAML parsers about the values at each place. */
export interface Layout {
  /** Whether a map there may be huge. It is then a `Map`, since listing the keys of an object can't be paused. */
  isLarge(path: Path): boolean;
  /** How to read an unquoted YAML value there. As `text`, an id such as 007 or true stays as it was written. */
  typeAt(path: Path): "text" | "boolean" | "any";
  /** Told where each value, or its key, begins. */
  visit?(path: Path, offset: number): void;
}

/** A mistake that stops the parsing of a file. */
export class Unreadable extends Error {
  readonly code: string;
  readonly offset: number;

  constructor(message: string, offset: number, code = "invalid_syntax") {
    super(message);
    this.code = code;
    this.offset = offset;
  }
}

export const tooDeep = (offset: number): Unreadable => new Unreadable(`This is nested more than ${limits.nesting} levels deep.`, offset, "too_deep");

export type Mapping = Map<string, unknown> | Record<string, unknown>;

export const newMapping = (layout: Layout, path: Path): Mapping => (layout.isLarge(path) ? new Map() : {});

export const hasMember = (mapping: Mapping, key: string): boolean => (mapping instanceof Map ? mapping.has(key) : Object.hasOwn(mapping, key));

export function addMember(mapping: Mapping, key: string, value: unknown, offset: number): void {
  if (hasMember(mapping, key)) throw new Unreadable(`The key ${quoted(key)} appears twice in one map.`, offset, "duplicate_key");
  if (mapping instanceof Map) mapping.set(key, value);
  else if (key === "__proto__") Object.defineProperty(mapping, key, { value, enumerable: true, writable: true, configurable: true });
  else mapping[key] = value;
}

/** Null for anything but a map. */
export function membersOf(value: unknown): Iterable<[string, unknown]> | null {
  return value instanceof Map ? (value as Map<string, unknown>) : isFields(value) ? Object.entries(value) : null;
}

export function childOf(value: unknown, step: string | number): unknown {
  if (value instanceof Map) return value.get(step);
  return Array.isArray(value) ? (value[Number(step)] as unknown) : isFields(value) ? own(value, String(step)) : undefined;
}

/** As much of `path` as leads somewhere in `root`. */
export function existingPart(root: unknown, path: Path): Path {
  let value = root;
  const missing = path.findIndex((step) => (value = childOf(value, step)) === undefined);
  return missing < 0 ? path : path.slice(0, missing);
}

/** Whether a JavaScript number would change the digits of this whole number. */
export const losesDigits = (digits: string): boolean => digits.length > 15 && /^-?\d+$/.test(digits) && String(Number(digits)) !== digits;
