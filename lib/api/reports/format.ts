import { stringify } from "csv-stringify/sync";

export const formats = ["csv", "json"] as const;
export type Format = (typeof formats)[number];

export interface Report<Row> {
  /** The moment that it describes, which names its file. */
  at: number;
  columns: readonly (keyof Row & string)[];
  /** A few rows at a time, so that a report of any size takes little memory. */
  pages: AsyncIterable<readonly Row[]>;
}

export const mediaTypes: Record<Format, string> = { csv: "text/csv; charset=utf-8", json: "application/json" };

/** Some spreadsheets trim a cell before they look for a formula, and some accept the full-width signs. */
const formulaStart = /^(?:[\t\r\n]|[\s\p{C}]*[=+\-@＝＋－＠])/u;

function cellOf(value: unknown): string | number | null {
  if (value === null || value === undefined || typeof value === "number") return value ?? null;
  const text = typeof value === "object" ? JSON.stringify(value) : String(value);
  return formulaStart.test(text) ? `'${text}` : text;
}

// All text is quoted, so that a spreadsheet which also splits at semicolons can't find a formula inside a cell.
const csvLines = (rows: unknown[][]): string => stringify(rows.map((row) => row.map(cellOf)), { quoted_string: true, record_delimiter: "windows" });

export async function* encode<Row>({ columns, pages }: Report<Row>, format: Format): AsyncIterable<string> {
  // Without the byte order mark, Excel reads UTF-8 as a legacy code page.
  yield format === "csv" ? `\ufeff${csvLines([[...columns]])}` : "[";
  let separator = "\n";
  for await (const rows of pages) {
    if (rows.length === 0) continue;
    if (format === "csv") yield csvLines(rows.map((row) => columns.map((column) => row[column])));
    else yield separator + rows.map((row) => JSON.stringify(Object.fromEntries(columns.map((column) => [column, row[column] ?? null])))).join(",\n");
    separator = ",\n";
  }
  if (format === "json") yield "\n]\n";
}
