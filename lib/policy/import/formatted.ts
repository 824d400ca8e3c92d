import { quoted } from "../schemas";

const thousandOrFraction = /^-?[1-9]\d{0,2}\.\d{3}$/;
const plainNumber = /^[+-]?\d*\.?\d*$/;
const formattedNumber = /^[-−(]?(?:[$€£¥] ?)?(?:\p{Nd}{1,3}(?:[,.'’\s]\p{Nd}{3})+|\p{Nd}+)(?:[.,．]\p{Nd}+)?(?:\s?[$€£%])?[-)]?$/u;
const formattedDate = /^(?:\d\d?([-/.])\d\d?\1\d{4}|\d\d?\/\d\d?\/\d\d|\d{4}([/.])\d\d?\2\d\d?|\d\d?[- ][a-z]{3,9}[- ]\d{2,4}|[a-z]{3,9} \d\d?, \d{4})(?: |$)/i;
const spreadsheetError = /^#(?:N\/A|DIV\/0!|REF!|NAME\?|VALUE!|NUM!|NULL!)$/;

/** An attribute is stored as it is written. This says why a scope wouldn't read it as the spreadsheet showed it, if it wouldn't. */
export function doubtAbout(text: string): string | null {
  if (text.length > 40) return null;
  if (thousandOrFraction.test(text)) return `A scope reads the point in ${quoted(text)} as a decimal point. If it marks thousands, leave it out.`;
  if (plainNumber.test(text)) return null;
  if (formattedNumber.test(text)) return `A scope can't read ${quoted(text)} as a number. If it is one, write it like -1200.5.`;
  if (formattedDate.test(text)) return `A scope can't read ${quoted(text)} as a date. If it is one, write it like 2030-01-31.`;
  return spreadsheetError.test(text) ? `${quoted(text)} is a spreadsheet's error, and is stored as text.` : null;
}
