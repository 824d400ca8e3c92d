import iconv from "iconv-lite";
import { Problem } from "../../base/problem";
import type { Work } from "../../base/work";
import { quoted } from "../schemas";

export interface Decoded {
  /** With `\n` for every line end, and no byte-order mark. */
  text: string;
  /** Says so when the encoding had to be assumed. */
  notice: string | null;
}

const chunkBytes = 1 << 15;
const marks = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
] as const;
const binaries = [
  ["a zip archive or a workbook. Save the sheet as CSV", [0x50, 0x4b, 3, 4]],
  ["a workbook. Save the sheet as CSV", [0xd0, 0xcf, 0x11, 0xe0]],
  ["compressed. Unpack it first", [0x1f, 0x8b]],
] as const;

const refusal = (detail: string): Problem => new Problem(400, { code: "invalid_encoding", detail });
const beginsWith = (bytes: Uint8Array, start: readonly number[]): boolean => start.every((byte, i) => bytes[i] === byte);

/** Reads a file however an editor or a spreadsheet saved it. A byte-order mark overrules the `declared` encoding. */
export function* decode(bytes: Uint8Array, declared: string | null = null): Work<Decoded> {
  const binary = binaries.find(([, start]) => beginsWith(bytes, start));
  if (binary) throw refusal(`This isn't a text file: it is ${binary[0]}.`);
  if (declared !== null && !iconv.encodingExists(declared)) throw refusal(`${quoted(declared)} isn't a known encoding. Examples are utf-8, windows-1250 and shift_jis.`);
  const known = marks.find(([, mark]) => beginsWith(bytes, mark))?.[0] ?? declared ?? wideEncoding(bytes);
  const text = yield* decodeAs(bytes, known ?? "utf-8");
  if (text !== null) return { text, notice: null };
  if (known !== null) throw refusal(`The file isn't valid ${known.toUpperCase()}. It may be damaged, or cut short.`);
  return yield* decodeWestern(bytes);
}

/** UTF-16 without a mark shows by its zero bytes. */
function wideEncoding(bytes: Uint8Array): string | null {
  const start = bytes.subarray(0, 200);
  const zeros = (parity: number): number => start.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  return zeros(1) > start.length / 4 ? "utf-16le" : zeros(0) > start.length / 4 ? "utf-16be" : null;
}

/** Gives null for bytes that the encoding has no meaning for. */
function decoderFor(encoding: string): (chunk: Uint8Array, more: boolean) => string | null {
  if (/^utf-?(8|16[lb]e)$/i.test(encoding)) {
    const decoder = new TextDecoder(encoding.replace(/^utf-?/i, "utf-"), { fatal: true });
    return (chunk, stream) => {
      try {
        return decoder.decode(chunk, { stream });
      } catch {
        return null;
      }
    };
  }
  // Node 20's TextDecoder reads Windows-1252 as Latin-1.
  const decoder = iconv.getDecoder(encoding as iconv.Encoding);
  return (chunk, more) => {
    const text = decoder.write(Buffer.from(chunk)) + (more ? "" : (decoder.end() ?? ""));
    return text.includes("\ufffd") ? null : text;
  };
}

function* decodeAs(bytes: Uint8Array, encoding: string): Work<string | null> {
  const next = decoderFor(encoding);
  const parts: string[] = [];
  let held = "";
  for (let at = 0; at < bytes.length; at += chunkBytes) {
    const more = at + chunkBytes < bytes.length;
    const decoded = next(bytes.subarray(at, at + chunkBytes), more);
    if (decoded === null) return null;
    const part = held + decoded;
    held = more ? (/\r{1,2}$/.exec(part.slice(-2))?.[0] ?? "") : "";
    parts.push(part.slice(0, part.length - held.length).replace(/\r\r?\n|\r/g, "\n"));
    yield;
  }
  const text = parts.join("");
  // A second mark is left by tools that add one without looking, and Ctrl-Z by DOS.
  return unfenced(text.slice(text.startsWith("\ufeff") ? 1 : 0, text.endsWith("\x1a") ? -1 : undefined));
}

/** Text that was copied out of Markdown may still have its fence. Each line keeps its number. */
function unfenced(text: string): string {
  const opening = /^```\w*(?=\n)/.exec(text.slice(0, 20))?.[0];
  return opening !== undefined && text.trimEnd().endsWith("\n```") ? text.trimEnd().slice(opening.length, -3) : text;
}

/** Western text has its accents one or two at a time. Longer runs are another script, and a valid sequence is UTF-8 gone bad. */
function* decodeWestern(bytes: Uint8Array): Work<Decoded> {
  const advice = "Save it as UTF-8, or name its encoding.";
  let line = 1;
  let run = 0;
  for (let at = 0; at <= bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte >= 0x80) run++;
    else if (run > 0) {
      if (run > 3 || decoderFor("utf-8")(bytes.subarray(at - run, at), false) !== null) throw refusal(`The file is neither UTF-8 nor Western European text: see line ${line}. ${advice}`);
      run = 0;
    }
    if (byte === 10) line++;
    if (at % chunkBytes === 0) yield;
  }
  const text = yield* decodeAs(bytes, "windows-1252");
  if (text === null) throw refusal(`The file is neither UTF-8 nor Western European text. ${advice}`);
  const first = text.search(/[^\0-\x7f]/);
  const example = /[^\s,;"]*[^\0-\x7f][^\s,;"]*/.exec(text.slice(Math.max(0, first - 20), first + 20))?.[0] ?? "";
  return { text, notice: `The file isn't UTF-8, so it was read as Windows-1252, which gives ${quoted(example.trim())}. If that is wrong, save it as UTF-8 or name its encoding.` };
}
