import { isInteger, parseNumeric, type Numeric } from "./decimal";
import { datetimeAt, parseDatetime } from "./time";

export const scalarTypes = ["string", "integer", "decimal", "boolean", "date", "datetime", "uuid"] as const;
export type ScalarType = (typeof scalarTypes)[number];
export type ValueType = ScalarType | `${ScalarType}[]`;
export const valueTypes: readonly ValueType[] = [...scalarTypes, ...scalarTypes.map(listOf)];

/** A value in its type's canonical form, in which equal values are `===`. */
export type Scalar = string | number | boolean;
export type List = readonly (Scalar | null)[];
export type Value = Scalar | List | null;

/** Gives the canonical form of what a caller supplied, or undefined when it is absent or isn't of the type. */
export type Converter = (raw: unknown) => Value | undefined;

export function listOf(type: ScalarType): ValueType {
  return `${type}[]`;
}
export const isListType = (type: ValueType): boolean => type.endsWith("[]");
export const elementType = (type: ValueType): ScalarType => (isListType(type) ? type.slice(0, -2) : type) as ScalarType;
export const isNumericType = (type: ValueType | null): boolean => type === "integer" || type === "decimal";
export const isList = (value: unknown): value is List => Array.isArray(value);

/** PostgreSQL holds neither NUL nor a lone surrogate, so text with one could never mean the same there. */
export const isStorableText = (text: string): boolean => !/[\0\p{Surrogate}]/u.test(text);
export const isStorable = (value: Value | undefined): boolean => (typeof value === "string" ? isStorableText(value) : !isList(value) || value.every(isStorable));

function toNumeric(raw: unknown): Numeric | undefined {
  if (typeof raw === "number" && Math.abs(raw) <= Number.MAX_SAFE_INTEGER) return raw + 0;
  // Prisma's Decimal and its like serialise to their digits.
  const text = typeof raw === "object" && raw !== null && "toFixed" in raw && typeof raw.toFixed === "function" ? (raw as { toString(): string }).toString() : raw;
  return typeof text === "string" || typeof text === "bigint" || typeof text === "number" ? parseNumeric(String(text)) : undefined;
}

/** Past 2^53 a JavaScript number has already lost digits, and may be another record's id. */
export const hasLostDigits = (raw: unknown): boolean => typeof raw === "number" && !(Math.abs(raw) <= Number.MAX_SAFE_INTEGER);

function toDatetime(raw: unknown): string | undefined {
  if (raw instanceof Date) return datetimeAt(raw.getTime());
  return typeof raw === "string" ? parseDatetime(raw) : undefined;
}

const scalarConverters: Record<ScalarType, (raw: unknown) => Scalar | undefined> = {
  string(raw) {
    if (typeof raw === "string") return raw;
    return typeof raw === "bigint" || (typeof raw === "number" && !hasLostDigits(raw)) ? String(raw) : undefined;
  },
  integer(raw) {
    const value = hasLostDigits(raw) ? undefined : toNumeric(raw);
    return value !== undefined && isInteger(value) ? value : undefined;
  },
  decimal: toNumeric,
  boolean: (raw) => (raw === true || raw === "true" ? true : raw === false || raw === "false" ? false : undefined),
  date(raw) {
    // Database clients give a date as its midnight in UTC.
    const datetime = toDatetime(raw);
    return datetime?.endsWith("T00:00:00.000000Z") ? datetime.slice(0, 10) : undefined;
  },
  datetime: toDatetime,
  uuid: (raw) => (typeof raw === "string" && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(raw) ? raw.toLowerCase() : undefined),
};

function makeConverter(type: ValueType): Converter {
  const toScalar = scalarConverters[elementType(type)];
  const one = (raw: unknown): Scalar | null | undefined => (raw === null ? null : toScalar(raw));
  if (!isListType(type)) return one;
  return (raw) => {
    if (!Array.isArray(raw)) return raw === null ? null : undefined;
    const list = Array.from(raw, one);
    return list.includes(undefined) ? undefined : (list as List);
  };
}

const converters = Object.fromEntries(valueTypes.map((type) => [type, makeConverter(type)])) as Record<ValueType, Converter>;

export const converterFor = (type: ValueType): Converter => converters[type];
export const convert = (type: ValueType, raw: unknown): Value | undefined => converters[type](raw);
