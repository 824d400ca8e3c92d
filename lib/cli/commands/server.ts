import { Problem, type Fault } from "../../base/problem";
import { followProgress, progressType, stageWords, type Progress } from "../../policy/import/progress";
import { badInput } from "./outcome";

export interface Target {
  url?: string;
  key?: string;
  /** A policy file, to use in place of a server. */
  policy?: string;
}

type Query = Record<string, string | boolean | undefined>;

interface Sending {
  query?: Query;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
}

function addressOf({ url }: Target): string {
  const given = url ?? (process.env.GRANTBOOK_URL || `http://127.0.0.1:${process.env.PORT || 3000}`);
  if (!/^https?:\/\/[^@?#]+$/i.test(given) || !URL.canParse(given)) throw badInput("The server's address should be like http://127.0.0.1:3000, with no user name or query.");
  return given.replace(/\/+$/, "");
}

function keyOf({ key }: Target): string {
  const given = (key ?? (process.env.GRANTBOOK_KEY || process.env.GRANTBOOK_ADMIN_KEY))?.trim();
  if (!given) throw badInput("A server needs an API key: set GRANTBOOK_KEY or give --key. To work on a file instead, give --policy.");
  if (!/^[ -~]+$/.test(given)) throw badInput("The API key has characters that no key has.");
  return given;
}

function unreachable(address: string, error: unknown): Problem {
  const { cause, message } = error as Error & { cause?: NodeJS.ErrnoException };
  return new Problem(503, { code: "unreachable", detail: `No answer from ${address}: ${cause?.message || cause?.code || message}.` });
}

const stranger = (response: Response): Problem =>
  new Problem(502, { code: "unexpected_answer", detail: `${new URL(response.url).origin} answered ${response.status}, and not as Grantbook does. Check --url.` });

/** Gives only a successful answer, in JSON or YAML. A redirect isn't followed, since it would take the key along. */
export async function send(target: Target, method: string, path: string, { query = {}, headers, body }: Sending = {}): Promise<Response> {
  const address = addressOf(target);
  const search = new URLSearchParams(Object.entries(query).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])));
  const init = { method, redirect: "manual", headers: { authorization: `Bearer ${keyOf(target)}`, ...headers }, body } as RequestInit;
  const response = await fetch(`${address}${path}${search.size > 0 ? `?${search}` : ""}`, init).catch((error: unknown) => {
    throw unreachable(address, error);
  });
  if (response.ok && /json|yaml/.test(response.headers.get("content-type") ?? "")) return response;
  const { errors } = (await response.json().catch(() => ({}))) as { errors?: Fault[] };
  throw typeof errors?.[0]?.detail === "string" ? new Problem(response.status, errors) : stranger(response);
}

export async function post<T>(target: Target, path: string, value: unknown): Promise<T> {
  const response = await send(target, "POST", path, { headers: { "content-type": "application/json" }, body: JSON.stringify(value) });
  return (await response.json().catch(() => Promise.reject(stranger(response)))) as T;
}

/** One line on a terminal; in a log, a line for each stage that lasts. */
function progressPrinter(): { report: (progress: Progress) => void; clear: () => void } {
  const { stderr } = process;
  let last = "";
  return {
    report({ stage, fraction }) {
      if (stderr.isTTY) stderr.write(`\r\x1b[K${stageWords[stage]}… ${fraction === undefined ? "" : `${Math.floor(fraction * 100)}%`}`);
      else if (stage !== last) stderr.write(`${stageWords[stage]}…\n`);
      last = stage;
    },
    clear: () => void (stderr.isTTY && last !== "" && stderr.write("\r\x1b[K")),
  };
}

export interface Upload {
  method: "PUT" | "POST";
  path: string;
  query: Query;
  type: string;
  bytes: Uint8Array;
  reason?: string | undefined;
}

/** Sends a file, and shows how it is getting on. With a `revision`, the server refuses it if its policy is at any other. */
export async function upload<T>(target: Target, { method, path, query, type, bytes, reason }: Upload, dryRun: boolean, revision?: number): Promise<T> {
  const headers = {
    accept: progressType,
    "content-type": type,
    ...(revision !== undefined && { "if-match": `"${revision}"` }),
    ...(reason && { "grantbook-reason": encodeURIComponent(reason) }),
  };
  const response = await send(target, method, path, { query: { ...query, dryRun }, headers, body: bytes });
  if (!response.body || response.headers.get("content-type") !== progressType) throw stranger(response);
  const { report, clear } = progressPrinter();
  return followProgress<T>(response.body, report).finally(clear);
}
