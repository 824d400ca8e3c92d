import { pointerTo, Problem, type Fault } from "../../base/problem";
import type { Work } from "../../base/work";
import { decode } from "./decode";
import { parseJson } from "./json";
import { Unreadable, type Layout } from "./tree";
import { parseYaml } from "./yaml";

export type Syntax = "json" | "yaml";

/** A parsed JSON or YAML file. */
export interface Document {
  value: unknown;
  /** Says so when the encoding had to be assumed. */
  notice: string | null;
  /** Adds `line` and `column` to the `meta` of each fault that points into the file. */
  locate<F extends Fault>(faults: readonly F[]): Work<F[]>;
}

interface Position {
  line: number;
  column: number;
}

function* positionsOf(text: string, offsets: Iterable<number>): Work<Map<number, Position>> {
  const positions = new Map<number, Position>();
  let line = 1;
  let lineStart = 0;
  let lineEnd = text.indexOf("\n");
  for (const offset of Uint32Array.from(offsets).sort()) {
    for (; lineEnd >= 0 && lineEnd < offset; lineEnd = text.indexOf("\n", lineStart)) {
      lineStart = lineEnd + 1;
      if (++line % 1024 === 0) yield;
    }
    positions.set(offset, { line, column: offset - lineStart + 1 });
  }
  return positions;
}

/** Throws a 400 `Problem`, with the line and column, if the text can't be parsed. */
export function* parseDocument(text: string, syntax: Syntax, layout: Layout, notice: string | null = null): Work<Document> {
  const parse = syntax === "json" ? parseJson : parseYaml;

  // Remembering where each of a million values was would cost every import, so a file with faults is parsed again instead.
  function* locate<F extends Fault>(faults: readonly F[]): Work<F[]> {
    const wanted = new Set(faults.flatMap((fault) => fault.source?.pointer || []));
    if (wanted.size === 0) return [...faults];
    const offsets = new Map<string | undefined, number>();
    yield* parse(text, {
      ...layout,
      visit(path, offset) {
        const pointer = pointerTo(path);
        if (wanted.has(pointer)) offsets.set(pointer, offset);
      },
    });
    const positions = yield* positionsOf(text, offsets.values());
    return faults.map((fault) => ({ ...fault, meta: { ...fault.meta, ...positions.get(offsets.get(fault.source?.pointer) ?? -1) } }));
  }

  try {
    return { value: yield* parse(text, layout), notice, locate };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const { line, column } = (yield* positionsOf(text, [error.offset])).get(error.offset) ?? { line: 1, column: 1 };
    throw new Problem(400, { code: error.code, detail: `Line ${line}, column ${column}: ${error.message}`, source: { pointer: "" }, meta: { line, column } });
  }
}

export function* readDocument(bytes: Uint8Array, syntax: Syntax, layout: Layout, encoding: string | null = null): Work<Document> {
  const { text, notice } = yield* decode(bytes, encoding);
  return yield* parseDocument(text, syntax, layout, notice);
}
