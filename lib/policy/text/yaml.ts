import { isMap, isSeq } from "yaml";
import { limits } from "../../base/limits";
import type { Work } from "../../base/work";
import { parseJson } from "./json";
import { addMember, newMapping, tooDeep, Unreadable, type Layout, type Mapping } from "./tree";
import { largestPiece, parsePiece } from "./yaml-piece";
import { withMerged, YamlValues, type Merged } from "./yaml-values";

// The `yaml` package needs about a hundred times a text's size in memory, and can't be paused while it builds its nodes. So a long
// file reaches it in pieces. Whatever continues an entry of a block is indented further than the entry, so each line at a block's
// own indentation is a safe place to cut. A long entry whose first line is only a key is a block in turn.

interface Source {
  text: string;
  layout: Layout;
  values: YamlValues;
  pieceLength: number;
}

const keyLine = /^( *(?:[\w./@+][^\n:#]*|"[^\n"\\]*"|'[^\n']*'|\w[^\s#]*):)(?: +(?=[[{])|(?: +#.*| *)\n)/;
const documentStart = /^(?:[ \t]*(?:#.*)?\n|%YAML .*\n)*---(?: +#.*| *)\n/;
const documentEnd = /\n(?:\.\.\.|---)\s*$/;

/** Where each entry of the block between `start` and `end` begins. */
function* entryStarts(text: string, start: number, end: number): Work<number[]> {
  const starts: number[] = [];
  let indent = -1;
  let isList = false;
  for (let line = start, count = 1; line < end; line = text.indexOf("\n", line) + 1 || end, count++) {
    if (count % 256 === 0) yield;
    let at = line;
    while (text[at] === " ") at++;
    if (at >= end || (indent >= 0 && at - line > indent) || /^(\t*[#\n]|[\]}]|:\s)/.test(text.slice(at, at + 16))) continue;
    const isItem = /^-\s/.test(text.slice(at, at + 2));
    if (indent < 0) [indent, isList] = [at - line, isItem];
    if (at - line < indent) throw new Unreadable("This doesn't line up with the entries before it.", at);
    if (/^(---|\.\.\.)\s/.test(text.slice(line, line + 4))) throw new Unreadable("A second YAML document begins here. A file holds one.", line);
    // A map's list may stand at the indentation of its key.
    if (isList || !isItem) starts.push(starts.length === 0 ? start : line);
  }
  return starts;
}

function* whole({ text, values }: Source, start: number, end: number): Work<unknown> {
  values.start = start;
  return yield* values.value(yield* parsePiece(text, start, end));
}

function* block(source: Source, start: number, end: number): Work<unknown> {
  const { text, layout, values, pieceLength } = source;
  if (end - start <= pieceLength) return yield* whole(source, start, end);
  if (values.path.length >= limits.nesting) throw tooDeep(start);
  const opening = text.slice(start, start + 2 ** 16).replace(/^\s*#.*/gm, "").trimStart();
  if (/^[[{]/.test(opening)) {
    try {
      return yield* parseJson(text, layout, start, end, values.path);
    } catch (error) {
      const canOnlyBeJson = end - start > largestPiece && /^[[{\s]+"/.test(opening);
      if (!(error instanceof Unreadable) || canOnlyBeJson) throw error;
      return yield* whole(source, start, end);
    }
  }
  if (!/^(-\s|[^\s&!|>%*].*:\s)/.test(opening)) return yield* whole(source, start, end);

  const starts = yield* entryStarts(text, start, end);
  let container: Mapping | unknown[] | undefined;
  const merged: Merged = [];
  for (let first = 0, next = 1; first < starts.length; first = next++) {
    const from = starts[first] ?? end;
    while (next < starts.length && (starts[next + 1] ?? end) - from <= pieceLength) next++;
    const to = starts[next] ?? end;
    const line = to - from > pieceLength ? from + Math.max(0, text.slice(from, to).search(/^ *[^\s#]/m)) : null;
    const header = line === null ? null : keyLine.exec(text.slice(line, Math.min(to, line + 2048)));
    const node = yield* parsePiece(text, from, header && line !== null ? line + (header[1]?.length ?? 0) : to);
    if (node === null) continue;
    values.start = from;
    if (container === undefined && !isMap(node) && !isSeq(node)) return yield* whole(source, start, end);
    container ??= isSeq(node) ? [] : newMapping(layout, values.path);
    const key = header && isMap(node) ? node.items[0]?.key : undefined;
    if (!header || line === null) yield* values.fill(container, node, merged);
    else if (!key || Array.isArray(container)) throw new Unreadable("This doesn't line up with the entries before it.", line);
    else {
      const [name, offset] = [values.keyOf(key), values.offsetOf(key)];
      values.path.push(name);
      layout.visit?.(values.path, offset);
      addMember(container, name, yield* block(source, line + header[0].length, to), offset);
      values.path.pop();
    }
  }
  return container === undefined ? null : withMerged(container, merged);
}

export function* parseYaml(text: string, layout: Layout, pieceLength = 2 ** 13): Work<unknown> {
  const source = { text, layout, values: new YamlValues(layout, text.length), pieceLength };
  if (text.length <= pieceLength) return yield* whole(source, 0, text.length);
  const start = documentStart.exec(text.slice(0, 2 ** 16))?.[0].length ?? 0;
  return yield* block(source, start, text.length - (documentEnd.exec(text.slice(-256))?.[0].length ?? 1) + 1);
}
