// jsonb keeps every digit of a number, but a check gets it through `JSON.parse`, as the nearest double. So SQL reads it that way too.

/** From here on, the nearest double is past `Number.MAX_SAFE_INTEGER`. */
export const keepsDigits = (numeric: string): string => `abs(${numeric}) < 9007199254740991.5`;

const withDigits = (count: number): string => `to_char(n::float8, '9.${"9".repeat(count - 1)}EEEE')`;

// JavaScript prints the fewest digits that name the double. PostgreSQL's own text depends on `extra_float_digits`, and is longer for 1e23.
const spellings = `ARRAY[${withDigits(15)}, ${withDigits(16)}, n::float8::text, ${withDigits(17)}]`;

/** A cast to `float8` raises an error where JavaScript gives zero or infinity. */
const nearestDouble = [
  "CASE WHEN length(n::text) <= 15 THEN n",
  "WHEN abs(n) < 2.4703282292062328e-324 THEN 0",
  "WHEN abs(n) > 1.7976931348623158e308 THEN NULL",
  "WHEN abs(n) NOT BETWEEN 1e-307 AND 1e308 THEN n::float8::text::numeric",
  `ELSE (SELECT digits::numeric FROM unnest(${spellings}) digits WHERE digits::float8 = n::float8 LIMIT 1) END`,
].join(" ");

const asText = [
  "CASE WHEN n = trunc(n) THEN trunc(n)::text",
  "WHEN abs(n) >= 0.000001 THEN rtrim(n::text, '0')",
  "ELSE regexp_replace(ltrim(to_char(n, '9.9999999999999999EEEE')), '[.]?0*e-0*', 'e-') END",
].join(" ");

const readings = {
  decimal: "n",
  integer: `CASE WHEN n = trunc(n) AND ${keepsDigits("n")} THEN n END`,
  string: asText,
};

/** `OFFSET 0` keeps the planner from copying `value` into each use of `n`. */
const given = (value: string, result: string): string => `(SELECT ${result} FROM (SELECT ${value} OFFSET 0) given(n))`;

/** A jsonb number as a check converts it to `type`. */
export const jsonNumber = (json: string, type: keyof typeof readings): string => given(given(`${json}::numeric`, nearestDouble), readings[type]);

/** Whether no number's text, however it is spelt, can equal or contain this. */
export const isUnlikeNumbers = (text: string): boolean => /[^\d.eE+-]/.test(text);
