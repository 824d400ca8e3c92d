const minute = 60_000;
const day = 24 * 60 * minute;
const units = [["year", 365 * day], ["month", 30 * day], ["day", day], ["hour", 60 * minute], ["minute", minute]] as const;
const relative = new Intl.RelativeTimeFormat("en", { numeric: "always" });

/** "3 hours ago", "in 12 days". */
export function relativeTime(time: number, now: number): string {
  const distance = Math.abs(time - now);
  // A unit is used once the one below it would round up to it, so that nothing reads "in 24 hours" or "60 minutes ago".
  const unit = units.find(([, size], i) => distance >= size - (units[i + 1]?.[1] ?? 0) / 2);
  if (!unit) return "just now";
  return relative.format(Math.sign(time - now) * Math.round(distance / unit[1]), unit[0]);
}

/** The value of a `datetime-local` input, which is in the browser's zone. */
export function localInputValue(iso: string): string {
  const time = new Date(iso);
  return new Date(time.getTime() - time.getTimezoneOffset() * minute).toISOString().slice(0, 16);
}

export const daysFromNow = (days: number): string => new Date(Date.now() + days * day).toISOString();
