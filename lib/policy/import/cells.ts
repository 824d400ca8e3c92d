import type { z } from "zod";
import { Problem } from "../../base/problem";
import { finish } from "../../base/work";
import { idSchema, quoted } from "../schemas";
import { parseDocument } from "../text/document";
import { BadCell } from "./bad-cell";
import { cellsOf } from "./csv";
import { missingValue, shortenedNumber } from "./literal";

export function checked<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (!result.success) throw new BadCell(result.error.issues[0]?.message ?? "");
  return result.data;
}

/** An id is never retyped, and one that a spreadsheet or a database has already retyped is refused. */
export function readId(schema: z.ZodType<string>, text: string): string {
  if (shortenedNumber.test(text)) throw new BadCell(`${quoted(text)} looks like a long number that a spreadsheet has shortened. Format the column as text.`, "ambiguous_value");
  if (missingValue.test(text)) throw new BadCell(`${quoted(text)} could be a name or a missing value. Leave the cell empty if there is none.`, "ambiguous_value");
  return checked(schema, text);
}

export function readBoolean(text: string): boolean {
  if (/^(true|t|yes|y|1|on|x|✓|wahr|vrai|verdadero|vero|waar|ja|oui|s[ií])$/i.test(text)) return true;
  if (/^(false|f|no|n|0|off|falsch|faux|falso|onwaar|nein|nee|non)$/i.test(text)) return false;
  throw new BadCell(`${quoted(text)} isn't true or false.`);
}

export function readJson(text: string): unknown {
  try {
    return finish(parseDocument(text, "json", { isLarge: () => false, typeAt: () => "any" })).value;
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw new BadCell(`${quoted(text)} isn't valid JSON. ${error.message.replace(/^Line \d+, column \d+: /, "")}`);
  }
}

const isJsonList = (text: string): boolean => /^\[\s*("|\]$)/.test(text);

/** Several values in one cell: a JSON array, a PostgreSQL array, or a plain list. */
export function readList(text: string, separators = /[,;|\n]/): string[] {
  const items = isJsonList(text) ? readJson(text) : /^\{.*\}$/s.test(text) ? cellsOf(text.slice(1, -1), ",") : text.split(separators).map((item) => item.trim());
  if (!Array.isArray(items) || !items.every((item) => typeof item === "string")) throw new BadCell(`${quoted(text)} isn't a list of names.`);
  return items.filter((item) => item !== "");
}

export const readIds = (text: string): string[] => readList(text).map((item) => (isJsonList(text) ? checked(idSchema, item) : readId(idSchema, item)));
