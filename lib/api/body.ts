import { limits } from "../base/limits";
import { pointerTo, Problem } from "../base/problem";
import { isStorableText } from "../expr/values";
import type { ApiRequest } from "./http";

const utf8 = new TextDecoder("utf-8", { fatal: true });

const unreadable = (code: string, detail: string, pointer = ""): Problem => new Problem(400, { code, detail, source: { pointer } });

/** Runs before parsing, so that a deep body costs nothing. */
function checkNesting(text: string): void {
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 34) for (i++; i < text.length && text.charCodeAt(i) !== 34; i++) i += Number(text.charCodeAt(i) === 92);
    else if (code === 93 || code === 125) depth--;
    else if ((code === 91 || code === 123) && ++depth > limits.nesting) throw unreadable("too_deep", `JSON may be nested at most ${limits.nesting} deep.`);
  }
}

function checkText(value: unknown, path: string[]): void {
  if (typeof value === "string" && !isStorableText(value)) throw unreadable("invalid_text", "Text can't hold NUL or half of a surrogate pair.", pointerTo(path));
  if (typeof value !== "object" || value === null) return;
  for (const [name, member] of Object.entries(value)) {
    checkText(name, path);
    path.push(name);
    checkText(member, path);
    path.pop();
  }
}

export function parseJsonBody(bytes: Uint8Array): unknown {
  try {
    const text = utf8.decode(bytes);
    checkNesting(text);
    const value: unknown = JSON.parse(text);
    // Valid UTF-8 and valid JSON can hold neither, except through an escape.
    if (text.includes("\\u") && /\\u(0000|d[89a-f])/i.test(text)) checkText(value, []);
    return value;
  } catch (error) {
    if (error instanceof Problem) throw error;
    const why = bytes.length === 0 ? "it is empty" : error instanceof SyntaxError ? error.message : "it isn't UTF-8";
    throw unreadable("invalid_json", `The body isn't JSON: ${why}.`);
  }
}

/** Reads a JSON body within the limits on size, nesting and text. Throws a 400 or a 413. */
export const readJson = (request: ApiRequest): Promise<unknown> => request.bytes(limits.bodyBytes).then(parseJsonBody);
