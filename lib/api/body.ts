import { limits } from "../base/limits";
import { pointerTo, Problem } from "../base/problem";
import { isStorableText } from "../expr/values";
import type { ApiRequest } from "./http";

const utf8 = new TextDecoder("utf-8", { fatal: true });

const unreadable = (code: string, detail: string, pointer = ""): Problem => new Problem(400, { code, detail, source: { pointer } });

/** The top-level lists that have a limit, and how each protocol refuses a longer one. */
const batches = new Map([
  ["checks", { status: 400, code: "invalid_request" }],
  ["records", { status: 400, code: "invalid_request" }],
  ["evaluations", { status: 400, code: "invalid_request" }],
  ["atomic:operations", { status: 413, code: "too_many_operations" }],
]);

function refuseIfBatch(name: string): void {
  const refusal = batches.get(name);
  if (!refusal) return;
  const detail = `A request holds at most ${limits.batchSize.toLocaleString("en")} \`${name}\`.`;
  throw new Problem(refusal.status, { code: refusal.code, detail, source: { pointer: pointerTo([name]) } });
}

/** Runs before parsing, so that a deep body or a batch of millions costs no memory. */
function checkOutline(bytes: Uint8Array): void {
  let depth = 0, items = 0, nameStart = 0, nameEnd = 0;
  for (let i = 0; i < bytes.length; i++) {
    const code = bytes[i];
    if (code === 34) {
      if (depth === 1) nameStart = i;
      for (i++; i < bytes.length && bytes[i] !== 34; i++) if (bytes[i] === 92) i++;
      if (depth === 1) nameEnd = i + 1;
    } else if (code === 93 || code === 125) depth--;
    else if (code === 91 || code === 123) {
      if (++depth > limits.nesting) throw unreadable("too_deep", `JSON may be nested at most ${limits.nesting} deep.`);
      if (depth === 2) items = 1;
    } else if (code === 44 && depth === 2 && ++items === limits.batchSize + 1 && nameEnd > 0) {
      refuseIfBatch(JSON.parse(utf8.decode(bytes.subarray(nameStart, nameEnd))) as string);
    }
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
    checkOutline(bytes);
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
