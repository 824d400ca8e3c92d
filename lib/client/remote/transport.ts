import { isFields, type Fields } from "../../base/json";
import type { Fault } from "../../base/problem";
import { GrantbookError } from "../errors";

export interface ClientOptions {
  /** Grantbook's address, such as `https://grantbook.example.com`. */
  url: string;
  /** An API key. Never give one to a browser. */
  key: string;
  /** In milliseconds, for each attempt. The default is 5,000. */
  timeout?: number | undefined;
  /** How many more attempts a question gets. The default is 2. */
  retries?: number | undefined;
  fetch?: typeof fetch | undefined;
  /** The server's `GRANTBOOK_MEMBER_NAMES`, if it sets that. */
  memberNames?: "camelize" | "dasherize" | "underscore" | undefined;
}

export interface CallOptions {
  signal?: AbortSignal | undefined;
  /** Sent as `X-Request-ID`, which the server's logs keep. */
  requestId?: string | undefined;
}

export interface Exchange extends CallOptions {
  method: "GET" | "POST" | "PATCH" | "DELETE";
  path: string;
  body?: unknown;
  headers?: Record<string, string>;
  /** Repeating it could change something twice, or undo a later change. */
  isWrite?: boolean;
}

const passing = [429, 502, 503, 504];

/** JSON leaves out the getters of an object's class, and all that a `Map` or a `FormData` holds. A check would take that for no change. */
function refuseUnseen(changes: Fields): void {
  if (Symbol.iterator in changes) throw new TypeError("`changes` must be a plain object");
  for (let type = Object.getPrototypeOf(changes); type !== null && Object.getPrototypeOf(type) !== null; type = Object.getPrototypeOf(type)) {
    const [name] = Object.entries(Object.getOwnPropertyDescriptors(type)).find(([member, { get }]) => get && !Object.hasOwn(changes, member)) ?? [];
    if (name !== undefined) throw new TypeError(`\`${name}\` is a getter of the class of \`changes\`, which must be a plain object or have \`toJSON\``);
  }
}

/** JSON would turn NaN and an invalid date into null, which a scope can tell from a value that is missing. */
function jsonValue(this: Fields, name: string, value: unknown): unknown {
  const isLost = typeof value === "number" ? !Number.isFinite(value) : value === null && this[name] instanceof Date;
  if (isLost) throw new TypeError(`\`${name}\` is ${String(this[name])}`);
  if (name === "changes" && isFields(value)) refuseUnseen(value);
  return typeof value === "bigint" ? String(value) : value;
}

function parsed(text: string): Fields | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isFields(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

export const badAnswer = (path: string, status?: number): GrantbookError =>
  new GrantbookError("bad_answer", `The answer to ${path}${status ? `, a ${status},` : ""} isn't one that Grantbook gives. Check the client's \`url\`.`, { status });

function refusal(path: string, status: number, document: Fields | undefined): GrantbookError {
  const faults = (Array.isArray(document?.errors) ? document.errors : []).filter((fault): fault is Fault => isFields(fault) && typeof fault.code === "string");
  return faults[0] ? new GrantbookError(faults[0].code, faults.map(({ detail }) => detail).join("\n"), { status, faults }) : badAnswer(path, status);
}

function mayRepeat({ isWrite }: Exchange, { code, status, cause }: GrantbookError): boolean {
  if (isWrite) return status === 429 || (cause as { cause?: { code?: string } } | undefined)?.cause?.code === "ECONNREFUSED";
  return status === undefined ? code === "timeout" || code === "unreachable" : passing.includes(status);
}

/** Sends requests to one server. Whatever isn't a success in JSON is thrown as a `GrantbookError`. */
export class Transport {
  readonly #options: ClientOptions;
  readonly #base: string;
  /** The newest that any answer has named. */
  revision = 0;

  constructor(options: ClientOptions) {
    const { url, key, timeout = 1, retries = 0 } = options;
    const refuse = (message: string): never => {
      throw new GrantbookError("invalid_options", message);
    };
    if (typeof url !== "string" || !/^https?:\/\/[^\s@?#]+$/i.test(url)) refuse("`url` must be like https://grantbook.example.com, with no user name or query.");
    if (typeof key !== "string" || !/^[ -~]+$/.test(key.trim())) refuse("`key` must be an API key.");
    if (!(timeout > 0 && timeout < 2 ** 31) || !Number.isInteger(retries) || retries < 0) refuse("`timeout` must be a number of milliseconds above 0, and `retries` a whole number.");
    this.#options = options;
    this.#base = url.replace(/\/+$/, "");
  }

  async send(exchange: Exchange): Promise<Fields> {
    const init = this.#initOf(exchange);
    for (let attempts = 1; ; attempts++) {
      try {
        return await this.#attempt(exchange, init);
      } catch (error) {
        if (!(error instanceof GrantbookError) || attempts > (this.#options.retries ?? 2) || !mayRepeat(exchange, error)) throw error;
        await new Promise((resolve) => setTimeout(resolve, Math.min(100 * 2 ** attempts, 2_000) * Math.random()));
      }
    }
  }

  #initOf({ method, body, headers, requestId }: Exchange): RequestInit {
    try {
      return {
        method,
        // A redirect could take the key elsewhere.
        redirect: "manual",
        headers: new Headers({
          authorization: `Bearer ${this.#options.key.trim()}`,
          ...(body !== undefined && { "content-type": "application/json" }),
          ...(requestId !== undefined && { "x-request-id": requestId }),
          ...headers,
        }),
        body: body === undefined ? null : JSON.stringify(body, jsonValue),
      };
    } catch (cause) {
      throw new GrantbookError("invalid_request", `The request can't be sent: ${(cause as Error).message}.`, { cause });
    }
  }

  async #attempt({ path, signal, isWrite }: Exchange, init: RequestInit): Promise<Fields> {
    const { timeout = 5_000, fetch: send = fetch } = this.#options;
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const timer = setTimeout(abort, timeout);
    signal?.addEventListener("abort", abort);
    let response: Response;
    let text: string;
    try {
      signal?.throwIfAborted();
      response = await send(this.#base + path, { ...init, signal: controller.signal });
      text = await response.text();
    } catch (cause) {
      const [code, what] = signal?.aborted ? ["aborted", "The call was aborted"] : controller.signal.aborted ? ["timeout", `No answer from ${this.#base} in ${timeout} ms`] : ["unreachable", `No answer from ${this.#base}`];
      throw new GrantbookError(code, `${what}.${isWrite ? " The change may or may not have been saved." : ""}`, { cause });
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    }
    const document = response.status === 204 ? {} : parsed(text);
    if (!response.ok || !document) throw refusal(path, response.status, document);
    const revision = Number(response.headers.get("grantbook-revision") ?? document.revision);
    if (revision > this.revision) this.revision = revision;
    return document;
  }
}
