import { isFields } from "../base/json";

export const nameStyles = ["camelize", "dasherize", "underscore", "camelize_shallow", "dasherize_shallow"] as const;
export type NameStyle = (typeof nameStyles)[number];

const camelize = (name: string): string => name.replace(/(?<=[a-zA-Z0-9])[-_]([a-z])/g, (_, letter: string) => letter.toUpperCase());
const separate = (name: string, by: string): string => camelize(name).replace(/(?<=[a-z0-9])[A-Z]/g, (letter) => by + letter.toLowerCase());

const spellings: Record<NameStyle, (name: string) => string> = {
  camelize,
  camelize_shallow: camelize,
  dasherize: (name) => separate(name, "-"),
  dasherize_shallow: (name) => separate(name, "-"),
  underscore: (name) => separate(name, "_"),
};

/** How clients spell a declared name. */
export function publicName(name: string, style: NameStyle = "camelize"): string {
  return spellings[style](name);
}

/** The declared name that a client means. Only the style's own spelling counts. */
export function declaredName(sent: string, declared: Iterable<string>, style?: NameStyle): string | undefined {
  for (const name of declared) if (publicName(name, style) === sent) return name;
  return undefined;
}

const isDeep = (style: NameStyle = "camelize"): boolean => !style.endsWith("_shallow");

/** Respells the keys inside a value on its way out, if the style is a deep one. */
export function styleValue(value: unknown, style?: NameStyle): unknown {
  return isDeep(style) ? respell(value, (name) => publicName(name, style)) : value;
}

/** Undoes `styleValue`. */
export function unstyleValue(value: unknown, style?: NameStyle): unknown {
  return isDeep(style) ? respell(value, camelize) : value;
}

/** Respells an object's own keys in every style, and those below them in the deep ones. */
export function styleMembers(members: object, style?: NameStyle): Record<string, unknown> {
  return Object.fromEntries(Object.entries(members).map(([name, value]) => [publicName(name, style), styleValue(value, style)]));
}

function respell(value: unknown, spell: (name: string) => string): unknown {
  if (Array.isArray(value)) return value.map((item) => respell(item, spell));
  if (!isFields(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [spell(name), respell(item, spell)]));
}

/** Whether JSON:API allows a name for a field. Any other member of `attributes` or `relationships` is ignored. */
export function isFieldName(name: string): boolean {
  return name !== "id" && name !== "type" && /^(?![-_ ])[-\w \u0080-\uffff]+(?<![-_ ])$/.test(name);
}
