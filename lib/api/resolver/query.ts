import type { z } from "zod";
import { Problem } from "../../base/problem";
import { isStorableText } from "../../expr/values";
import type { ApiRequest } from "../http";
import { parseRequest } from "./requests";

/** Reads a query string as `parseRequest` reads a body. A repeated parameter is refused, since either value might be the one meant. */
export function parseQuery<Schema extends z.ZodType>(schema: Schema, { query }: ApiRequest): z.output<Schema> {
  const given = new Map<string, string>();
  for (const [parameter, value] of new URLSearchParams(query)) {
    const why = given.has(parameter) ? "is given twice" : isStorableText(value) ? null : "can't hold NUL";
    if (why) throw new Problem(400, { code: "invalid_request", detail: `\`${parameter}\` ${why}.`, source: { parameter } });
    given.set(parameter, value);
  }
  try {
    return parseRequest(schema, Object.fromEntries(given));
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw new Problem(400, error.faults.map((fault) => ({ ...fault, source: { parameter: fault.source?.pointer?.slice(1) ?? "" } })));
  }
}
