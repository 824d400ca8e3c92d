// A date is `2027-03-04` and a datetime `2027-03-04T09:30:00.000000Z`: text that keeps PostgreSQL's microseconds and sorts in time order.

const timeText = /^(?!0000)(\d{4})-(\d\d)-(\d\d)(?:[Tt ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)? ?(?:[Zz]|([+-])(\d\d)(?::?(\d\d))?)?)?$/;
const earliest = Date.parse("0001-01-01T00:00:00Z");
const latest = Date.parse("9999-12-31T23:59:59.999Z");

export function datetimeAt(milliseconds: number, microseconds = "000"): string | undefined {
  return milliseconds >= earliest && milliseconds <= latest ? `${new Date(milliseconds).toISOString().slice(0, -1)}${microseconds}Z` : undefined;
}

/** Reads ISO 8601. Without an offset the time is UTC, and a date alone is its midnight. Like PostgreSQL, it takes no offset past 15:59. */
export function parseDatetime(text: string): string | undefined {
  const match = timeText.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour = "00", minute = "00", second = "00", fraction = "", sign, offsetHours = "0", offsetMinutes = "0"] = match;
  const digits = fraction.padEnd(6, "0");
  const local = Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}.${digits.slice(0, 3)}Z`);
  if (new Date(local).getUTCDate() !== Number(day) || Number(offsetHours) > 15 || Number(offsetMinutes) > 59) return undefined;
  const offset = (Number(offsetHours) * 60 + Number(offsetMinutes)) * (sign === "-" ? -60_000 : 60_000);
  return datetimeAt(local - offset, digits.slice(3, 6));
}

export const millisecondsOf = (datetime: string): number => Date.parse(`${datetime.slice(0, 23)}Z`);

/** The usual ISO form, with microseconds only when there are any. */
export const isoText = (datetime: string): string => datetime.replace(/000Z$/, "Z");

const zoneFormats = new Map<string, Intl.DateTimeFormat>();

/** Only `UTC` and IANA `Area/City` names: PostgreSQL reads abbreviations and offsets differently from JavaScript. */
const zoneName = /^(utc|[a-z]+(\/[\w+-]+)+)$/i;
/** JavaScript still knows these, which IANA has dropped. */
const droppedZone = /^(systemv\/.*|us\/pacific-new|canada\/east-saskatchewan)$/i;

function zoneFormat(zone: string): Intl.DateTimeFormat | undefined {
  if (!zoneName.test(zone)) return undefined;
  const name = zone.toLowerCase();
  let format = zoneFormats.get(name);
  if (format || droppedZone.test(name)) return format;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone: name, timeZoneName: "longOffset" });
  } catch {
    return undefined;
  }
  zoneFormats.set(name, format);
  return format;
}

export const isZone = (zone: string): boolean => zoneFormat(zone) !== undefined;

/** A `Date` whose UTC parts are the wall clock in `zone` at that instant. */
export function wallClock(datetime: string, zone: string): Date | undefined {
  const instant = millisecondsOf(datetime);
  if (zone === "UTC") return new Date(instant);
  const label = zoneFormat(zone)?.format(instant);
  if (label === undefined) return undefined;
  const [, sign, hours = "0", minutes = "0", seconds = "0"] = /GMT([+\u2212-])(\d\d):(\d\d)(?::(\d\d))?/.exec(label) ?? [];
  const offset = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000;
  return new Date(instant + (sign === "+" ? offset : -offset));
}

const fixedUnits = new Map([["second", 1000], ["minute", 60_000], ["hour", 3_600_000], ["day", 86_400_000], ["week", 604_800_000]]);
export const timeUnits: readonly string[] = [...fixedUnits.keys(), "month", "year"];

/** `count` units before `now`. A month back from the 31st lands on the last day of a shorter month. */
export function ago(now: number, count: number, unit: string): string | undefined {
  const length = fixedUnits.get(unit);
  if (length !== undefined) return datetimeAt(now - count * length);
  const date = new Date(now);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() - count * (unit === "year" ? 12 : 1));
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  return datetimeAt(date.getTime());
}
