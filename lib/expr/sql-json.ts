import { sqlType } from "./sql-statement";
import { elementType, isListType, type ScalarType, type ValueType } from "./values";

// Nothing makes jsonb hold what the model declares, and one failed cast would fail the whole query. So each cast is guarded by
// a pattern that accepts only what it can read. The patterns have no backslash, whose meaning depends on a server setting.

const leapYear = "[0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00";
const day = `(?!0000)([0-9]{4}-((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)|(${leapYear})-02-29)`;
const clock = "[Tt ]([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9]([.][0-9]{1,9})?)? ?";
const offset = "([Zz]|[+-](0[0-9]|1[0-5])(:?[0-5][0-9])?)";

const patterns: Record<Exclude<ScalarType, "string" | "date">, string> = {
  integer: "[+-]?[0-9]{1,19}([.]0*)?",
  decimal: "[+-]?([0-9]{1,255}([.][0-9]{0,255})?|[.][0-9]{1,255})([eE][+-]?[0-9]{1,3})?",
  boolean: "true|false",
  datetime: `${day}(${clock}${offset}?)?`,
  uuid: "[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}",
};

/** PostgreSQL would round to the microsecond, where a check cuts. */
function instant(text: string): string {
  const cut = `regexp_replace(${text}, '(?<=[.][0-9]{6})[0-9]+', '')`;
  return `CASE WHEN ${text} ~ ':.*[Zz+-]' THEN ${cut}::timestamptz ELSE ${cut}::timestamp AT TIME ZONE 'UTC' END`;
}

const inUtc = (text: string): string => `(${instant(text)} AT TIME ZONE 'UTC')`;

function fits(json: string, text: string, type: ScalarType): string {
  if (type === "string") return `jsonb_typeof(${json}) IN ('string', 'number')`;
  // As in a check, a date is any way of writing a midnight in UTC.
  if (type === "date") return `CASE WHEN ${fits(json, text, "datetime")} THEN ${inUtc(text)}::time = '00:00' ELSE FALSE END`;
  return `${text} ~ '^(${patterns[type]})$'`;
}

function scalar(json: string, text: string, type: ScalarType): string {
  if (type === "string") return text;
  const value = type === "datetime" ? instant(text) : `${type === "date" ? inUtc(text) : text}::${castType(type)}`;
  return `CASE WHEN ${fits(json, text, type)} THEN ${value} END`;
}

const castType = (type: ScalarType): string => sqlType(type === "integer" ? "decimal" : type);
/** The cast does nothing to `jsonb`, and lets a `json` column be read too. */
const memberOf = (object: string, name: string): string => `(${object}->${name})::jsonb`;
const itemText = "(item #>> '{}')";

/** The member `name` of a jsonb object, as a value of `type`; null if it isn't one. */
export function jsonMember(object: string, name: string, type: ValueType): string {
  const json = memberOf(object, name);
  if (!isListType(type)) return scalar(json, `(${object}->>${name})`, elementType(type));
  return `CASE WHEN jsonb_typeof(${json}) = 'array' THEN ARRAY(SELECT ${scalar("item", itemText, elementType(type))} FROM jsonb_array_elements(${json}) items(item)) END`;
}

/** Whether the member is there, and is null or of `type`. Never null. */
export function isSupplied(object: string, name: string, type: ValueType): string {
  const json = memberOf(object, name);
  if (!isListType(type)) return `(${json} = 'null' OR ${fits(json, `(${object}->>${name})`, elementType(type))}) IS TRUE`;
  const misfits = `SELECT 1 FROM jsonb_array_elements(${json}) items(item) WHERE item <> 'null' AND NOT ${fits("item", itemText, elementType(type))}`;
  return `CASE jsonb_typeof(${json}) WHEN 'array' THEN NOT EXISTS (${misfits}) WHEN 'null' THEN TRUE ELSE FALSE END`;
}
