import { createHash } from "node:crypto";
import { z } from "zod";
import { isFields } from "../../base/json";
import { Problem } from "../../base/problem";
import type { PageRequest } from "./requests";

const longestPage = 1_000;

export interface Window {
  limit: number;
  after: string | undefined;
}

export interface Found {
  results: object[];
  /** For `after`. Null on the last page. */
  next: string | null;
  total?: number;
}

/** The search's digest, its limit, and the last result so far. */
const place = z.tuple([z.string(), z.int().min(1).max(longestPage), z.string()]);

const refusal = (detail: string): Problem => new Problem(400, { code: "invalid_cursor", detail, source: { pointer: "/page" } });

function readToken(token: string): z.output<typeof place> {
  try {
    return place.parse(JSON.parse(Buffer.from(token, "base64url").toString()));
  } catch {
    throw refusal("`page.token` must be the `next_token` of an earlier answer.");
  }
}

/** The order of an object's members doesn't count. */
function digestOf(search: object): string {
  const text = JSON.stringify(search, (_name, value: unknown) => (isFields(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value));
  return createHash("sha256").update(text).digest("base64url").slice(0, 16);
}

/** A token holds a place in the order of results, so it works on any replica and survives changes to the policy. */
export async function paged({ page, ...search }: { page?: PageRequest }, find: (window: Window) => Promise<Found>): Promise<object> {
  const asked = page?.limit ? Math.min(page.limit, longestPage) : undefined;
  const digest = digestOf(search);
  const [itsDigest, limit, after] = page?.token ? readToken(page.token) : [digest, asked ?? longestPage, undefined];
  if (itsDigest !== digest || (asked ?? limit) !== limit) throw refusal("With `page.token`, the rest of the request must be the same as on the first page.");
  const { results, next, total } = await find({ limit, after });
  if (!page && next === null) return { results };
  const token = next === null ? "" : Buffer.from(JSON.stringify([digest, limit, next])).toString("base64url");
  return { page: { next_token: token, count: results.length, total }, results };
}
