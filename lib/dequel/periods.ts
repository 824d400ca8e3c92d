import { datetimeAt, parseDatetime } from "../expr/time";
import type { DynamicName } from "./syntax";

/** Whole days in UTC, from `first` to `last` inclusive. */
export interface Period {
  first: string;
  last: string;
}

const dayMilliseconds = 86_400_000;

export const midnightOf = (day: string): string => `${day}T00:00:00.000000Z`;

/** Undefined past either end of the calendar. */
export const shiftDay = (day: string, days: number): string | undefined => datetimeAt(Date.parse(day) + days * dayMilliseconds)?.slice(0, 10);

/** Reads `2024`, `2024-02` or `2024-02-03`. */
export function periodOf(text: string): Period | undefined {
  const [, year, month, day] = /^(\d{4})(?:-(\d\d)(?:-(\d\d))?)?$/.exec(text) ?? [];
  const first = `${year}-${month ?? "01"}-${day ?? "01"}`;
  if (!parseDatetime(first)) return undefined;
  const last = day ? first : ["31", "30", "29", "28"].map((each) => `${year}-${month ?? "12"}-${each}`).find(parseDatetime);
  return { first, last: last ?? first };
}

/** What a dynamic date stands for: a year, a month, a day, or for `@now` an instant. */
export function dynamicText(name: DynamicName, now: number): string {
  const instant = new Date(now).toISOString();
  const today = instant.slice(0, 10);
  const month = instant.slice(0, 7);
  const meanings: Record<DynamicName, string | undefined> = {
    now: instant,
    today,
    tomorrow: shiftDay(today, 1),
    yesterday: shiftDay(today, -1),
    "this-year": instant.slice(0, 4),
    "this-month": month,
    "this-month-start": `${month}-01`,
    "this-month-end": periodOf(month)?.last,
  };
  return meanings[name] ?? today;
}
