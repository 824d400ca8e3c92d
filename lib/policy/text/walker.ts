import type { z } from "zod";
import { isFields, type Fields } from "../../base/json";
import { pointerTo, type Fault } from "../../base/problem";
import { expected, unknownKey } from "../schemas";
import { membersOf, type Path } from "./tree";

/** A map with fixed keys, and where it is. */
export interface Settings {
  path: Path;
  members: Fields;
}

const mostFaults = 100_000;

/** Takes a parsed file apart. It notes each mistake and carries on, so that one run finds them all. Null counts as left out. */
export class Walker {
  readonly faults: Fault[] = [];

  complain(path: Path, detail: string, code = "invalid_value"): void {
    if (this.faults.length < mostFaults) this.faults.push({ code, detail, source: { pointer: pointerTo(path) } });
    else if (this.faults.length === mostFaults) this.faults.push({ code: "too_many_errors", detail: "Only the first 100,000 mistakes are listed.", source: { pointer: "" } });
  }

  /** Undefined when the value is wrong. */
  check<T>(schema: z.ZodType<T>, value: unknown, path: Path, key?: string): T | undefined {
    const result = schema.safeParse(value);
    if (result.success) return result.data;
    for (const issue of result.error.issues) {
      const code: unknown = issue.code === "custom" ? issue.params?.["code"] : undefined;
      this.complain([...path, ...(key === undefined ? [] : [key]), ...(issue.path as Path)], issue.message, typeof code === "string" ? code : undefined);
    }
    return undefined;
  }

  settings(value: unknown, path: Path, known: readonly string[]): Settings {
    if (!isFields(value)) {
      if (value !== null && value !== undefined) this.complain(path, expected("a map", value));
      return { path, members: {} };
    }
    for (const key of Object.keys(value)) if (!known.includes(key)) this.complain([...path, key], unknownKey(key, known), "unknown_key");
    return { path, members: value };
  }

  optional<T>({ path, members }: Settings, key: string, schema: z.ZodType<T>): T | null {
    const value = members[key];
    return value === undefined || value === null ? null : (this.check(schema, value, path, key) ?? null);
  }

  required<T>({ path, members }: Settings, key: string, schema: z.ZodType<T>): T | undefined {
    if (members[key] !== undefined && members[key] !== null) return this.check(schema, members[key], path, key);
    this.complain(path, `\`${key}\` is missing.`);
    return undefined;
  }

  /** The entries of the map under `key`, but for those whose names are wrong. */
  *named({ path, members }: Settings, key: string, names: z.ZodType<string>): Generator<[name: string, value: unknown, path: Path]> {
    const entries = membersOf(members[key] ?? {});
    if (!entries) this.complain([...path, key], expected("a map", members[key]));
    for (const [name, value] of entries ?? []) {
      const place = [...path, key, name];
      if (this.check(names, name, place) !== undefined) yield [name, value, place];
    }
  }

  *listed({ path, members }: Settings, key: string): Generator<[value: unknown, path: Path]> {
    const list = members[key] ?? [];
    if (!Array.isArray(list)) return this.complain([...path, key], expected("a list", list));
    for (let index = 0; index < list.length; index++) yield [list[index], [...path, key, index]];
  }
}
