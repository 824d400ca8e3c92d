// The importer tidies cells, and doubts some. A cell that is an apostrophe and then a JSON string is taken exactly as it is.

/** Text that wouldn't come back from a plain cell: padded, quoted, like a comment, or like what a spreadsheet leaves of a value. */
export const needsLiteral = (text: string): boolean => /^$|^[\s\u200b"'#]|^="|\s$|\p{Cc}/u.test(text) || shortenedNumber.test(text) || missingValue.test(text);

export const shortenedNumber = /^\d([.,]\d+)?E\+\d\d$/;
export const missingValue = /^(NULL|\\N|#N\/A|#REF!|#NAME\?|#VALUE!)$/;

export const writeLiteral = (text: string): string => `'${JSON.stringify(text)}`;

/** Null if the cell isn't one. */
export function readLiteral(cell: string): string | null {
  if (!cell.startsWith(`'"`)) return null;
  try {
    return JSON.parse(cell.slice(1)) as string;
  } catch {
    return null;
  }
}
