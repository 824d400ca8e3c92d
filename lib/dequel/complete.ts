import type { Span } from "../base/problem";
import type { ValueType } from "../expr/values";
import { caretAt, type Caret } from "./caret";
import { quote } from "./print";
import { isToMany, type FieldInfo, type Schema } from "./schema";
import { dynamicNames } from "./syntax";

export interface Completion {
  label: string;
  detail: string;
  /** Replaces `span`. The caret goes between `text` and `closing`. */
  text: string;
  closing: string;
  span: Span;
}

type Offer = readonly [text: string, detail: string, closing?: string];

const typeNames: Partial<Record<ValueType, string>> = { string: "text", integer: "number", decimal: "number", boolean: "true or false", datetime: "date and time" };
const textOffers: Offer[] = [["*", "contains"], ["^", "starts with"], ["$", "ends with"], ["contains(", "contains, in any case", " i)"]];
const orderOffers: Offer[] = [[">", "above"], [">=", "at least"], ["<", "below"], ["<=", "at most"]];
const timeOffers: Offer[] = [[">", "after"], [">=", "on or after"], ["<", "before"], ["<=", "on or before"]];

/** What could be typed at `offset`, best first. It never throws, whatever the text. */
export function complete(source: string, offset: number, root: Schema): Completion[] {
  const caret = caretAt(source, offset);
  if (!caret) return [];
  const written = caret.field ?? caret.typed.replace(/^-+/, "");
  const path = written.split(".");
  const name = path.pop() ?? "";
  const schema = [...caret.blocks, ...path].reduce<Schema | undefined>(follow, root);
  if (!schema) return [];

  const typed = caret.field === null ? name : caret.typed;
  const offers = caret.field === null ? nameOffers(schema, caret, path.length === 0) : valueOffers(schema, name, caret.lead);
  const span = { start: offset - typed.length, end: caret.span.end };
  const rank = ([text]: Offer): number => text.toLowerCase().indexOf(typed.toLowerCase());
  return offers
    .filter((offer) => offer[0] !== typed && (rank(offer) === 0 || (rank(offer) > 0 && typed.length > 2)))
    .sort((a, b) => Math.sign(rank(a)) - Math.sign(rank(b)))
    .map(([text, detail, closing = ""]) => ({
      label: closing ? `${text}…${closing}` : text.trim(),
      detail,
      text,
      closing,
      // Renaming a field keeps its one `:` or `.`.
      span: /[:.]$/.test(text) && source[span.end] === text.at(-1) ? { ...span, end: span.end + 1 } : span,
    }));
}

function follow(schema: Schema | undefined, name: string): Schema | undefined {
  const member = schema?.resolve(name);
  return member && "schema" in member ? member.schema : undefined;
}

function nameOffers(schema: Schema, caret: Caret, startsPath: boolean): Offer[] {
  const offers = schema.names.flatMap((name): Offer[] => {
    const member = schema.resolve(name);
    if (!member || member.kind === "refused") return [];
    if (member.kind === "field") return [[`${name}:`, member.type.endsWith("[]") ? "list" : (typeNames[member.type] ?? member.type)]];
    if (!isToMany(member.kind)) return [[`${name}.`, "its fields"]];
    const block: Offer[] = startsPath && caret.typed !== "" ? [[`${name} { `, "one that meets every condition", " }"]] : [];
    return [[`${name}.`, "any of them"], ...block];
  });
  return caret.afterCondition && startsPath && !caret.typed.startsWith("-") ? [...offers, ["or ", "either condition"]] : offers;
}

function valueOffers(schema: Schema, name: string, lead: string): Offer[] {
  const member = schema.resolve(name);
  if (!member || member.kind === "refused") return [];
  const sign = lead.replace(/^!/, "");
  if (member.kind !== "field") return sign === "" ? [["null", "there is none"]] : [];
  const isTime = member.type === "date" || member.type === "datetime";
  const dates = isTime ? dynamicNames.map((each): Offer => [`@${each}`, "in UTC"]) : [];
  if (/^[<>]/.test(sign)) return dates;
  if (!["", "[", "one_of("].includes(sign)) return [];
  const values = (member.type === "boolean" ? ["true", "false"] : (member.values ?? [])).map((value): Offer => [quote(value), ""]);
  if (sign !== "" || member.type === "boolean") return [...values, ...dates];
  const negation: Offer[] = lead === "" ? [["!", "is not"]] : [];
  return [...values, ...(isTime ? timeOffers : signOffers(member)), ...dates, ["[", "any of", "]"], ...negation, ["null", "isn't set"]];
}

function signOffers({ type }: FieldInfo): Offer[] {
  if (type === "string") return textOffers;
  return type === "integer" || type === "decimal" ? orderOffers : [];
}
