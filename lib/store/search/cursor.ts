import { z } from "zod";
import { Problem } from "../../base/problem";
import { convert, isStorableText } from "../../expr/values";
import { sortExpression, type SortKey } from "./order";

/** A place in an order. It holds a row's sort values, not a reference to the row, so it outlives the row. */
export interface Place {
  values: readonly (string | null)[];
  /** Whether a page that starts or ends here includes the row itself. */
  inclusive: boolean;
}

const cursorShape = z.tuple([z.string(), z.array(z.string().refine(isStorableText).nullable()), z.literal(true).optional()]);

const signatureOf = (order: readonly SortKey[]): string => order.map((key) => (key.descending ? "-" : "") + key.column.name).join(",");

export function writeCursor(order: readonly SortKey[], { values, inclusive }: Place): string {
  return Buffer.from(JSON.stringify([signatureOf(order), values, ...(inclusive ? [true] : [])])).toString("base64url");
}

function decode(cursor: string): unknown {
  try {
    return JSON.parse(Buffer.from(cursor, "base64url").toString());
  } catch {
    return undefined;
  }
}

export function readCursor(order: readonly SortKey[], cursor: string, parameter: string): Place {
  const refuse = (detail: string): Problem => new Problem(400, { code: "invalid_cursor", detail, source: { parameter } });
  const [signature, texts = [], inclusive = false] = cursorShape.safeParse(decode(cursor)).data ?? [];
  if (signature !== undefined && signature !== signatureOf(order)) throw refuse("This cursor belongs to another sort order. Start again from the first page.");
  const values = order.map(({ column }, position) => {
    const value = convert(column.type, texts[position]);
    if (value === undefined || (value === null && !column.nullable) || texts.length !== order.length) {
      throw refuse("This isn't a cursor from one of Grantbook's pages.");
    }
    return value === null ? null : String(value);
  });
  return { values, inclusive };
}

/** Selects a row's sort values as text that keeps every digit, whatever the session's zone and date style. */
export function placeSql(order: readonly SortKey[]): string {
  const texts = order.map((key) => {
    const expression = sortExpression(key);
    if (key.column.type === "datetime") return `to_char(${expression} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')`;
    return key.column.type === "date" ? `to_char(${expression}, 'YYYY-MM-DD')` : `${expression}::text`;
  });
  return `ARRAY[${texts.join(", ")}]`;
}
