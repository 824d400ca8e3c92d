/**
 * A number in canonical form: a JavaScript number when that names it exactly, and otherwise its plain digits as text.
 * So 64-bit ids and long decimals compare as they do in PostgreSQL, and equal numbers are `===`.
 */
export type Numeric = number | string;

const numberText = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,3}))?$/;
export const maxDigits = 1000;

/** Plain digits, with no exponent and no needless zeros. */
function plainDigits(text: string): string | undefined {
  const [, sign, whole = "", fraction = "", exponent = "0"] = (text.length <= maxDigits && numberText.exec(text)) || [];
  if (whole + fraction === "") return undefined;
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, "0");
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, "") || "0";
  const after = digits.slice(Math.max(0, point)).replace(/0+$/, "");
  const unsigned = after ? `${before}.${after}` : before;
  return sign === "-" && unsigned !== "0" ? `-${unsigned}` : unsigned;
}

export function parseNumeric(text: string): Numeric | undefined {
  const digits = plainDigits(text);
  if (digits === undefined) return undefined;
  const number = Number(digits);
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER && plainDigits(String(number)) === digits ? number : digits;
}

export const numericText = (value: Numeric): string => plainDigits(String(value)) ?? String(value);

/** Whether it fits PostgreSQL's `bigint`. */
export function isInteger(value: Numeric): boolean {
  if (typeof value === "number") return Number.isInteger(value);
  return !value.includes(".") && BigInt.asIntN(64, BigInt(value)) === BigInt(value);
}

/** Negative, zero or positive, as `a` is less than, equal to or greater than `b`. */
export function compareNumeric(a: Numeric, b: Numeric): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  const [aWhole = "", aFraction = ""] = numericText(a).split(".");
  const [bWhole = "", bFraction = ""] = numericText(b).split(".");
  const places = Math.max(aFraction.length, bFraction.length);
  return Number(BigInt(aWhole + aFraction.padEnd(places, "0")) - BigInt(bWhole + bFraction.padEnd(places, "0")));
}
