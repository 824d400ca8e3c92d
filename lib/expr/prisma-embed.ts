import type { JsonObject } from "../base/json";
import type { Predicate } from "./predicate";
import { Unsupported } from "./prisma-value";
import type { Embed } from "./shape";
import type { Operand, Test } from "./tree";
import { convert, type Scalar } from "./values";

/** The member and the values that a test asks it to equal, if that is all it asks. */
function equality(test: Test, truth: boolean): [member: Operand, values: Scalar[]] | null {
  if (test.kind === "one_of") return truth ? [test.left, [...test.values]] : null;
  if (test.kind !== "compare" || test.operator !== (truth ? "==" : "!=")) return null;
  if (test.right.kind === "literal") return [test.left, [test.right.value as Scalar]];
  return test.left.kind === "literal" ? [test.right, [test.left.value as Scalar]] : null;
}

/** Every JSON value that a check reads as this text or boolean. */
function spellings(value: Scalar): Scalar[] {
  if (typeof value !== "string") return [value, String(value)];
  return convert("string", Number(value)) === value ? [value, Number(value)] : [value];
}

/** Prisma's JSON filters don't convert types, nor tell null from absent in plain JSON. Equality is the one test that needs neither. */
export function embedWhere(embed: Embed, predicate: Predicate, passes: boolean): JsonObject {
  if (passes && !embed.many && typeof predicate === "object") {
    if (predicate.kind === "and" || predicate.kind === "or") {
      // A member that equals a value has been supplied.
      const parts = predicate.parts.filter((part) => predicate.kind === "or" || typeof part === "boolean" || part.kind !== "supplied").map((part) => embedWhere(embed, part, passes));
      return parts.length === 1 && parts[0] ? parts[0] : { [predicate.kind === "and" ? "AND" : "OR"]: parts };
    }
    const [member, values = []] = (predicate.kind === "test" && equality(predicate.test, predicate.truth)) || [];
    if (member?.kind === "field" && member.argument === undefined && member.via.length === 0 && ["string", "boolean"].includes(member.attribute.type) && values.length > 0) {
      return { OR: values.flatMap(spellings).map((equals) => ({ [embed.name]: { path: [member.attribute.name], equals } })) };
    }
  }
  throw new Unsupported(`Prisma can only ask whether text or a boolean in a single embed equals a value, and this asks more of \`${embed.name}\`.`);
}
