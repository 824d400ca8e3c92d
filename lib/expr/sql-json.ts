import { maxDigits } from "./decimal";
import { jsonNumber, keepsDigits } from "./sql-json-number";
import { elementType, isListType, type ScalarType, type ValueType } from "./values";

// Nothing makes jsonb hold what the model declares, and one failed cast would fail the whole query. So each cast is guarded by
// a pattern that accepts only what it can read. The patterns have no backslash, whose meaning depends on a server setting.

const leapYear = "[0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00";
const day = `(?!0000)([0-9]{4}-((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)|(${leapYear})-02-29)`;
const clock = "[Tt ]([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9]([.][0-9]{1,9})?)? ?";
const offset = "([Zz]|[+-](0[0-9]|1[0-5])(:?[0-5][0-9])?)";

const datetime = `${day}(${clock}${offset}?)?`;
const number = "[+-]?([0-9]+([.][0-9]*)?|[.][0-9]+)([eE][+-]?[0-9]{1,3})?";
const uuid = "[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}";

const when = (condition: string, value: string): string => `CASE WHEN ${condition} THEN ${value} END`;
const matches = (text: string, pattern: string): string => `${text} ~ '^(${pattern})$'`;

/** PostgreSQL would round to the microsecond, where a check cuts. */
function instant(text: string): string {
  const cut = `regexp_replace(${text}, '(?<=[.][0-9]{6})[0-9]+', '')`;
  return `CASE WHEN ${text} ~ ':.*[Zz+-]' THEN ${cut}::timestamptz ELSE ${cut}::timestamp AT TIME ZONE 'UTC' END`;
}

const inUtc = (text: string): string => `(${instant(text)} AT TIME ZONE 'UTC')`;
const ifTime = (text: string, value: string): string => when(matches(text, datetime), when(`extract(year FROM ${inUtc(text)}) BETWEEN 1 AND 9999`, value));
const ifNumber = (text: string, value: string): string => when(`length(${text}) <= ${maxDigits} AND ${matches(text, number)}`, value);
const isBigint = (numeric: string): string => `${numeric} % 1 = 0 AND ${numeric} BETWEEN -9223372036854775808 AND 9223372036854775807`;

const fromText: Record<ScalarType, (text: string) => string> = {
  string: (text) => text,
  integer: (text) => ifNumber(text, when(isBigint(`${text}::numeric`), `${text}::numeric`)),
  decimal: (text) => ifNumber(text, `${text}::numeric`),
  boolean: (text) => when(matches(text, "true|false"), `${text}::boolean`),
  // As in a check, a date is any way of writing a midnight in UTC.
  date: (text) => ifTime(text, when(`${inUtc(text)}::time = '00:00'`, `${inUtc(text)}::date`)),
  datetime: (text) => ifTime(text, instant(text)),
  uuid: (text) => when(matches(text, uuid), `${text}::uuid`),
};

function scalar(json: string, text: string, type: ScalarType): string {
  if (type !== "string" && type !== "integer" && type !== "decimal") return fromText[type](text);
  return `CASE jsonb_typeof(${json}) WHEN 'number' THEN ${jsonNumber(json, type)} ELSE ${fromText[type](text)} END`;
}

function fits(json: string, text: string, type: ScalarType): string {
  if (type !== "string") return `(${scalar(json, text, type)} IS NOT NULL)`;
  return `CASE jsonb_typeof(${json}) WHEN 'string' THEN TRUE WHEN 'number' THEN ${keepsDigits(`${json}::numeric`)} ELSE FALSE END`;
}

/** The cast does nothing to `jsonb`, and lets a `json` column be read too. */
const memberOf = (object: string, name: string): string => `(${object}->${name})::jsonb`;
const itemText = "(item #>> '{}')";

/** A member as it is stored, which an index on `column->>'name'` holds. A number may be spelt otherwise than a check spells it. */
export const memberText = (object: string, name: string): string => `(${object}->>${name})`;

/** The member `name` of a jsonb object, as a value of `type`; null if it isn't one. Anything has a text, so of a string ask `isSupplied` too. */
export function jsonMember(object: string, name: string, type: ValueType): string {
  const json = memberOf(object, name);
  if (!isListType(type)) return scalar(json, memberText(object, name), elementType(type));
  return `CASE WHEN jsonb_typeof(${json}) = 'array' THEN ARRAY(SELECT ${scalar("item", itemText, elementType(type))} FROM jsonb_array_elements(${json}) items(item)) END`;
}

/** Whether the member is there, and is null or of `type`. Never null. */
export function isSupplied(object: string, name: string, type: ValueType): string {
  const json = memberOf(object, name);
  if (!isListType(type)) return `(${json} = 'null' OR ${fits(json, memberText(object, name), elementType(type))}) IS TRUE`;
  const misfits = `SELECT 1 FROM jsonb_array_elements(${json}) items(item) WHERE item <> 'null' AND NOT ${fits("item", itemText, elementType(type))}`;
  return `CASE jsonb_typeof(${json}) WHEN 'array' THEN NOT EXISTS (${misfits}) WHEN 'null' THEN TRUE ELSE FALSE END`;
}
