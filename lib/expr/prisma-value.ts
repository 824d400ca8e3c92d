import type { Json } from "../base/json";
import { isoText } from "./time";
import type { Attribute } from "./shape";
import { convert, elementType, type Scalar } from "./values";

/** Why a condition has no Prisma `where`. */
export class Unsupported extends Error {
  override readonly name = "Unsupported";
}

/** A value as Prisma's client takes it for this attribute. */
export function prismaValue(value: Scalar, attribute: Attribute): Json {
  const type = elementType(attribute.type);
  if (convert(type, value) === undefined) throw new Unsupported(`Prisma can compare \`${attribute.name}\` only with a value of its own type.`);
  if (type === "date") return `${value}T00:00:00.000Z`;
  if (type !== "datetime") return value;
  if (!String(value).endsWith("000Z")) throw new Unsupported("Prisma can't compare times more finely than to the millisecond.");
  return isoText(String(value));
}
