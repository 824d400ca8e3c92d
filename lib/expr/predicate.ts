import type { Attribute, Relation } from "./shape";
import type { Condition, Field, Operand, Test } from "./tree";
import { isList, isStorableText, type Scalar } from "./values";

/**
 * A question with only two answers, which is what a `WHERE` asks of a row. SQL and Prisma both print this form, so nulls,
 * missing values and paths are reasoned about once. Negations have moved into the tests, where an index can still serve them.
 */
export type Predicate =
  | boolean
  | { kind: "and" | "or"; parts: readonly Predicate[] }
  /** Every other row. */
  | { kind: "except"; part: Predicate }
  | { kind: "some"; relation: Relation; test: Predicate }
  /** The test comes out as `truth`, and so isn't null. */
  | { kind: "test"; test: Test; truth: boolean }
  /** An embed holds this member, with null or a value of its type. A check counts anything else as missing. */
  | { kind: "supplied"; field: Field };

interface Question {
  truth: boolean;
  /** Also takes the rows where it might come out so, if what is missing were supplied. */
  perhaps: boolean;
  /** The relation that led to this row; null at the outermost. */
  within: Relation | null;
}

/** The rows on which a bound condition is true. */
export const predicateOf = (condition: Condition): Predicate => ask(condition, { truth: true, perhaps: false, within: null });

function connect(kind: "and" | "or", predicates: readonly Predicate[]): Predicate {
  const decisive = kind === "or";
  if (predicates.includes(decisive)) return decisive;
  const parts = predicates.flatMap((part) => (typeof part === "boolean" ? [] : part.kind === kind ? part.parts : [part]));
  return parts.length > 1 ? { kind, parts } : (parts[0] ?? !decisive);
}

const except = (part: Predicate): Predicate => (typeof part === "boolean" ? !part : part.kind === "except" ? part.part : { kind: "except", part });
const some = (relation: Relation, test: Predicate): Predicate => test !== false && { kind: "some", relation, test };

function ask(condition: Condition, question: Question): Predicate {
  const { truth, perhaps } = question;
  const otherRows = (): Predicate => except(ask(condition, { ...question, truth: true, perhaps: !perhaps }));
  switch (condition.kind) {
    case "constant":
      return condition.value === truth;
    case "unknown":
      return perhaps && condition.missing.length > 0;
    case "and":
    case "or":
      return connect((condition.kind === "and") === truth ? "and" : "or", condition.parts.map((part) => ask(part, question)));
    case "not":
      return ask(condition.part, { ...question, truth: !truth });
    case "is_true":
      return truth ? ask(condition.part, question) : otherRows();
    case "exists":
      if (!truth) return otherRows();
      return condition.via.reduceRight((test, relation) => some(relation, test), ask(condition.test, { ...question, within: condition.via.at(-1) ?? question.within }));
    default:
      return askTest(condition, question);
  }
}

const operandsOf = (test: Test): Operand[] => ("right" in test ? [test.left, test.right] : [test.left]);
const leavesOf = (operand: Operand): Operand[] => (operand.kind === "call" ? operand.args.flatMap(leavesOf) : [operand]);
const isNull = (operand: Operand): boolean => operand.kind === "literal" && operand.value === null;
const isStorable = (value: unknown): boolean => (isList(value) ? value.every(isStorable) : typeof value !== "string" || isStorableText(value));

function askTest(test: Test, question: Question): Predicate {
  const { truth, perhaps, within } = question;
  const leaves = operandsOf(test).flatMap(leavesOf);
  if (leaves.some((leaf) => leaf.kind === "input")) throw new Error("Only a bound condition can become a filter.");
  if (leaves.some((leaf) => leaf.kind === "literal" && !isStorable(leaf.value))) return perhaps;

  if (test.kind === "in" && test.right.kind === "literal" && isList(test.right.value)) {
    const values = new Set<Scalar>(test.right.value.filter((value) => value !== null));
    const members: Test = { kind: "one_of", left: test.left, values };
    return ask(test.right.value.includes(null) ? { kind: "or", parts: [members, { kind: "unknown", missing: [] }] } : members, question);
  }
  if (test.kind === "one_of" && test.values.size === 0) return !truth;

  // With a null operand a test is null, but for these: `is_nil`, and a miss in a list that may be empty.
  const needsValues = test.kind !== "is_nil" && (test.kind !== "in" || truth || isNull(test.right));
  if (needsValues && operandsOf(test).some(isNull)) return false;

  const fields = leaves.filter((leaf) => leaf.kind === "field");
  const fromOutside = fields.some((field) => field.argument !== undefined);
  if (fromOutside && within === null) return askTest(withoutSteps(test, 0), question);
  const step = fields[0]?.via[0];
  if (step && !fromOutside && fields.every((field) => field.via[0] === step)) {
    if (test.kind === "is_nil" && truth) return except(askTest(test, { ...question, truth: false, perhaps: !perhaps }));
    return some(step, askTest(withoutSteps(test, 1), { ...question, within: step }));
  }

  const embedded = fields.filter((field) => isDeclaredInEmbed(field.attribute, field.via.at(-1) ?? (field.argument === undefined ? within : null)));
  const supplied = connect("and", embedded.map((field) => ({ kind: "supplied", field })));
  const answer: Predicate = { kind: "test", test: storable(test), truth };
  return perhaps ? connect("or", [answer, except(supplied)]) : connect("and", [answer, supplied]);
}

/** An object whose members nobody declared has none missing: those that it lacks are null. */
const isDeclaredInEmbed = (attribute: Attribute, owner: Relation | null): boolean => owner?.kind === "embed" && owner.target.attributes.has(attribute.name);

/** No row has an id that PostgreSQL can't store. */
function storable(test: Test): Test {
  if (test.kind !== "one_of") return test;
  const values = [...test.values].filter(isStorable);
  return values.length === test.values.size ? test : { ...test, values: new Set(values) };
}

/** The same test, asked of the row that the first `count` steps of its paths lead to. Arguments become plain fields. */
function withoutSteps(test: Test, count: number): Test {
  function shorten(operand: Operand): Operand {
    if (operand.kind === "call") return { ...operand, args: operand.args.map(shorten) };
    return operand.kind === "field" ? { kind: "field", via: operand.via.slice(count), attribute: operand.attribute } : operand;
  }
  return "right" in test ? { ...test, left: shorten(test.left), right: shorten(test.right) } : { ...test, left: shorten(test.left) };
}
