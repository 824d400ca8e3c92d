import { CsvError, Parser, type Options } from "csv-parse";
import { parse } from "csv-parse/sync";
import { Problem } from "../../base/problem";
import { breathe } from "../../base/work";

export const delimiters = [",", "\t", ";", "|"];

const chunkLength = 2 ** 14;
const lenient: Options = { relax_column_count: true, relax_quotes: true, ltrim: true, record_delimiter: "\n" };

/** Without stray space, or the guards by which text gets through a spreadsheet: `="007"` and `'=x`. */
function cleaned(cell: string): string {
  const text = cell.replace(/^[\s\u200b]+/, "").trimEnd();
  return /^(?:=?"([^"]*)"|'('*[\s\p{C}]*[=+\-@＝＋－＠].*|0\d+))$/su.exec(text)?.slice(1).join("").trim() ?? text;
}

/** The cells of one line, or none if it can't stand alone. */
export function cellsOf(line: string, delimiter: string): string[] {
  try {
    return (parse(line, { ...lenient, delimiter })[0] ?? []).map(cleaned);
  } catch {
    return [];
  }
}

/** Hands over each row that isn't blank, with the line that it starts on, and pauses between chunks. `text` starts at `firstLine`. */
export async function eachRow(
  text: string,
  { delimiter, firstLine = 1, comment }: { delimiter: string; firstLine?: number; comment?: string },
  take: (cells: string[], line: number) => void,
  progress: (fraction: number) => void,
): Promise<void> {
  let line = firstLine;
  // Comments are blanked rather than skipped, which keeps the count of lines.
  const source = comment === undefined ? text : text.replace(new RegExp(`^[ \\t]*${comment}.*`, "gm"), "");
  const parser = new Parser({ ...lenient, delimiter });
  parser.on("data", (raw: string[]) => {
    const cells = raw.map(cleaned);
    if (cells.some((cell) => cell !== "")) take(cells, line);
    line += raw.reduce((lines, cell) => lines + (cell.includes("\n") ? cell.split("\n").length - 1 : 0), 1);
  });
  const ended = new Promise<Error | undefined>((resolve) => parser.on("end", resolve).on("error", resolve));
  for (let at = 0, end = 0; at < source.length && !parser.destroyed; at = end) {
    end = source.indexOf("\n", at + chunkLength) + 1 || source.length;
    parser.write(source.slice(at, end));
    progress(end / source.length);
    await breathe();
  }
  parser.end();
  const error = await ended;
  if (error === undefined) return;
  if (!(error instanceof CsvError)) throw error;
  const detail = error.code === "CSV_QUOTE_NOT_CLOSED" ? "A quote opens in this row and is never closed." : "This row has a quote in the wrong place.";
  throw new Problem(422, { code: "invalid_syntax", detail, meta: { line } });
}
