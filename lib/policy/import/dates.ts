import { quoted, timeSchema } from "../schemas";
import { BadCell } from "./bad-cell";
import type { DateOrder } from "./tables";

const months = ["january", "february", "march", "april", "may", "june", "july", "august", "september", "october", "november", "december"];
const clock = /(?:t|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?([ap]m)?| ?([ap]m)) ?(?:z|utc|gmt)? ?([+-]\d\d(?::?\d\d)?)?$/;
const two = (digits: string | number): string => String(digits).padStart(2, "0");
const fullYear = (year: string): string => (year.length === 2 ? `20${year}` : year);

function monthNamed(word: string): number | undefined {
  return months.findIndex((month) => word.length >= 3 && month.startsWith(word)) + 1 || undefined;
}

function dayOf(date: string, written: string, order: DateOrder | undefined): (string | number | undefined)[] {
  const yearFirst = /^(\d{4})([-/. ]?)(\d\d?)\2(\d\d?)$/.exec(date);
  if (yearFirst && (yearFirst[2] !== "" || date.length === 8)) return [yearFirst[1], yearFirst[3], yearFirst[4]];
  const [, day, month, year] = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?([a-z]+)\.?,?[-/ ]?(\d{4}|\d\d)$/.exec(date) ?? [];
  if (year && month) return [fullYear(year), monthNamed(month), day];
  const monthFirst = /^([a-z]+)\.?[- ](\d\d?)(?:st|nd|rd|th)?,?[- ](\d{4})$/.exec(date);
  if (monthFirst) return [monthFirst[3], monthNamed(monthFirst[1] ?? ""), monthFirst[2]];

  const [, first = "", mark, second = "", last] = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/.exec(date) ?? [];
  if (last === undefined) return [];
  // Dots are written day first everywhere. Two digits of a year could also be a day.
  const evident = last.length === 2 ? undefined : Number(second) > 12 ? "mdy" : Number(first) > 12 || mark === "." || Number(first) === Number(second) ? "dmy" : undefined;
  const chosen = order ?? evident;
  if (chosen === undefined) throw new BadCell(`${quoted(written)} could be day first or month first. Choose the order of dates, or write it as YYYY-MM-DD.`, "ambiguous_value");
  return chosen === "dmy" ? [fullYear(last), second, first] : [fullYear(last), first, second];
}

/** A time as people and spreadsheets write it. Without an offset it is UTC, and a date alone is its first instant. */
export function readTime(written: string, order?: DateOrder): string {
  const text = written.toLowerCase().replace(/\s+/g, " ").replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /, "").replace(/^(\d{8})t(\d\d)(\d\d)(\d\d)/, "$1t$2:$3:$4");
  if (/^\d{5}([.,]\d+)?$|^\d{10}$|^\d{13}$/.test(text)) throw new BadCell(`${quoted(written)} is a number, which could count days or seconds. Format the column as dates.`, "ambiguous_value");
  const time = clock.exec(text);
  const [, hour = "0", minute = "00", second = "00", fraction = "0", halfAfterMinutes, half = halfAfterMinutes, offset = "Z"] = time ?? [];
  const hours = half === undefined ? hour : Number(hour) > 12 ? 99 : (Number(hour) % 12) + (half === "pm" ? 12 : 0);
  const [year, month, day] = dayOf(text.slice(0, time?.index), written, order);
  const iso = timeSchema.safeParse(`${year}-${two(month ?? "")}-${two(day ?? "")}T${two(hours)}:${minute}:${second}.${fraction.slice(0, 3)}${offset}`);
  if (!iso.success) throw new BadCell(`${quoted(written)} isn't a date. Write it like 2030-01-31, or 2030-01-31 17:00.`);
  return iso.data;
}
