import type { Json, JsonObject } from "../base/json";
import { escapeLike } from "./like";
import { prismaValue, Unsupported } from "./prisma-value";
import type { Attribute, Shape } from "./shape";
import { mirrored, opposite, type Comparison, type Literal, type Operand, type Test } from "./tree";
import { isList, type Scalar } from "./values";

const comparisons: Record<Comparison, string> = { "==": "equals", "!=": "not", "<": "lt", "<=": "lte", ">": "gt", ">=": "gte" };
const textFilters = { contains: "contains", starts_with: "startsWith", ends_with: "endsWith" };

function attributeOf(operand: Operand): Attribute {
  if (operand.kind === "call") throw new Unsupported(`Prisma has no \`${operand.name}\` function.`);
  if (operand.kind !== "field") throw new Unsupported("Prisma can't compare one value with another.");
  if (operand.via.length > 0 || operand.argument !== undefined) throw new Unsupported("Prisma can't refer to the outer record inside `exists`.");
  return operand.attribute;
}

/** The rows where `test` comes out as `truth`, or with `passes` false, all the others. */
export function testWhere(test: Test, truth: boolean, passes: boolean, shape: Shape): JsonObject {
  const [subject, other] = !("right" in test) ? [test.left] : test.left.kind === "literal" ? [test.right, test.left] : [test.left, test.right];
  if (other && other.kind !== "literal") throw new Unsupported("A Prisma `where` in JSON can't compare one field with another.");
  const attribute = attributeOf(subject);
  const { name } = attribute;
  const neverNull = name === shape.primaryKey;
  const isNull = neverNull ? { [name]: { in: [] } } : { [name]: { equals: null } };
  if (test.kind === "is_nil") return truth === passes ? isNull : { NOT: isNull };
  if (test.kind === "in" && !truth) {
    throw new Unsupported(`Prisma can't tell whether \`${name}\` holds a null, which makes \`not in\` unknown. \`not overlaps(${name}, […])\` has no such case.`);
  }
  const where = filterOf(test, truth === passes, attribute, other);
  return passes || neverNull ? where : { OR: [where, isNull] };
}

/** Each of these is null in SQL where the column is, so `NOT` finds the rows where it is false. */
function filterOf(test: Exclude<Test, { kind: "is_nil" }>, truth: boolean, attribute: Attribute, other: Literal | undefined): JsonObject {
  const { name } = attribute;
  const signed = (filter: JsonObject): JsonObject => (truth ? { [name]: filter } : { NOT: { [name]: filter } });
  const value = (): Json => prismaValue(other?.value as Scalar, attribute);
  const valuesOf = (values: Iterable<Scalar | null>): Json[] => [...values].filter((item) => item !== null).map((item) => prismaValue(item, attribute));
  const list = isList(other?.value) ? other.value : [];
  const fieldFirst = test.left !== other;

  switch (test.kind) {
    case "compare": {
      const operator = fieldFirst ? test.operator : mirrored[test.operator];
      return { [name]: { [comparisons[truth ? operator : opposite[operator]]]: value() } };
    }
    case "one_of":
      if (attribute.type !== "boolean") return { [name]: { [truth ? "in" : "notIn"]: valuesOf(test.values) } };
      return { [truth ? "OR" : "AND"]: [...test.values].map((each) => ({ [name]: { [truth ? "equals" : "not"]: each } })) };
    case "in":
      return signed({ has: value() });
    case "overlaps":
      return signed({ hasSome: valuesOf(list) });
    case "subset":
      if (fieldFirst) throw new Unsupported(`Prisma can't ask whether every member of \`${name}\` is in a list.`);
      return signed(list.includes(null) ? { hasSome: [] } : { hasEvery: valuesOf(list) });
    case "text":
      if (!fieldFirst) throw new Unsupported("Prisma can search a field for a value, but not a value for a field.");
      return signed({ [textFilters[test.operator]]: escapeLike(String(other?.value)), ...(test.ignoreCase && { mode: "insensitive" }) });
  }
}
