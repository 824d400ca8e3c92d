import type { JsonObject } from "../base/json";
import { predicateOf, type Predicate } from "./predicate";
import { embedWhere } from "./prisma-embed";
import { testWhere } from "./prisma-leaf";
import { Unsupported } from "./prisma-value";
import type { Join, Shape } from "./shape";
import type { Condition } from "./tree";

export type PrismaFilter = { where: JsonObject } | { unsupported: string };

/** Prisma sends each value as a parameter of its own, and refuses a query with more than 32,767. The rest are left to the caller. */
const maxValues = 30_000;

/** A `where` that finds exactly the rows on which a bound condition is true, or the reason why Prisma has none. It is plain JSON. */
export function toPrisma(condition: Condition, shape: Shape): PrismaFilter {
  const predicate = predicateOf(condition);
  if (countValues(predicate) > maxValues) return { unsupported: `Prisma can't send a filter with more than ${maxValues.toLocaleString("en-US")} values. Use the SQL filter.` };
  try {
    return { where: whereOf(predicate, true, shape) };
  } catch (error) {
    if (error instanceof Unsupported) return { unsupported: error.message };
    throw error;
  }
}

function countValues(predicate: Predicate): number {
  if (typeof predicate === "boolean" || predicate.kind === "supplied") return 0;
  if (predicate.kind === "test") return predicate.test.kind === "one_of" ? predicate.test.values.size : 1;
  if (predicate.kind === "some") return countValues(predicate.test);
  return predicate.kind === "except" ? countValues(predicate.part) : predicate.parts.reduce((sum: number, part) => sum + countValues(part), 0);
}

/** Prisma drops a nested `{OR: []}`, but keeps an empty `in`. */
const nothing = (shape: Shape): JsonObject => ({ [shape.primaryKey ?? "id"]: { in: [] } });

/** The rows that pass, or with `passes` false, all the others. Prisma's `NOT` would lose those where a null is involved. */
function whereOf(predicate: Predicate, passes: boolean, shape: Shape): JsonObject {
  if (typeof predicate === "boolean") return predicate === passes ? {} : nothing(shape);
  switch (predicate.kind) {
    case "and":
    case "or":
      return { [(predicate.kind === "and") === passes ? "AND" : "OR"]: predicate.parts.map((part) => whereOf(part, passes, shape)) };
    case "except":
      return whereOf(predicate.part, !passes, shape);
    case "some":
      return predicate.relation.kind === "join" ? joinWhere(predicate.relation, predicate.test, passes) : embedWhere(predicate.relation, predicate.test, passes);
    case "test":
      return testWhere(predicate.test, predicate.truth, passes, shape);
    case "supplied":
      throw new Unsupported("Prisma can't compare a member of an embed with another field.");
  }
}

function joinWhere({ name, many, target }: Join, test: Predicate, passes: boolean): JsonObject {
  if (many) return { [name]: { [passes ? "some" : "none"]: whereOf(test, true, target) } };
  // Unlike a comparison with null, this is accepted for a required relation too.
  const present = { [name]: { is: { [target.primaryKey ?? "id"]: { notIn: [] } } } };
  if (test === true) return passes ? present : { NOT: present };
  const related = { [name]: { is: whereOf(test, passes, target) } };
  return passes ? related : { OR: [{ NOT: present }, related] };
}
