import type { Relation } from "./shape";
import { literal, type Condition, type Field, type Operand, type Test } from "./tree";
import { isList, isStorable } from "./values";
import { mapOperands, operandsOf, sourcesOf, testsOf } from "./walk";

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
      return truth ? ask(condition.part, { ...question, perhaps: perhaps && !condition.surely }) : otherRows();
    case "exists":
      return truth ? askExists(condition, question) : otherRows();
    default:
      return askTest(condition, question);
  }
}

const fieldsOf = (operands: readonly Operand[]): Field[] => operands.flatMap(sourcesOf).filter((source) => source.kind === "field");
const isNull = (operand: Operand): boolean => operand.kind === "literal" && operand.value === null;

/** The rows that hold every one of these fields. A column is always there; so is a member that nobody declared, as null. */
function supplied(fields: readonly Field[], within: Relation | null): Predicate {
  return connect("and", fields.map((field) => {
    const owner = field.via.at(-1) ?? (field.argument === undefined ? within : null);
    return owner?.kind !== "embed" || !owner.target.attributes.has(field.attribute.name) || { kind: "supplied", field };
  }));
}

/** An answer that stands only where `needs` holds. Elsewhere a value is missing. */
function given(needs: Predicate, answer: Predicate, { perhaps }: Question): Predicate {
  return perhaps ? connect("or", [answer, except(needs)]) : connect("and", [answer, needs]);
}

function askExists({ via, test }: Condition & { kind: "exists" }, question: Question): Predicate {
  const found = via.reduceRight((inner, relation) => some(relation, inner), ask(test, { ...question, within: via.at(-1) ?? null }));
  if (question.within) return found;
  const fromOutside = fieldsOf(testsOf(test).flatMap((each) => operandsOf(each.test))).filter((field) => field.argument !== undefined);
  return given(supplied(fromOutside, null), found, question);
}

function askTest(test: Test, question: Question): Predicate {
  const { truth, perhaps, within } = question;
  const operands = operandsOf(test);
  const fields = fieldsOf(operands);
  const fromOutside = fields.some((field) => field.argument !== undefined);
  if (fromOutside && within === null) return askTest(withoutSteps(test, 0), question);
  if (operands.some((operand) => operand.kind === "literal" && !isStorable(operand.value))) return perhaps;

  if (test.kind === "in" && test.right.kind === "literal" && isList(test.right.value)) {
    const members: Test = { kind: "one_of", left: test.left, values: new Set(test.right.value.filter((value) => value !== null)) };
    const answer = askTest(members, question);
    // A null member turns every miss into null.
    return test.right.value.includes(null) ? given(supplied(fields, within), truth && answer, question) : answer;
  }
  if (test.kind === "one_of" && test.values.size === 0) return !truth;

  const step = fields[0]?.via[0];
  if (step && !fromOutside && fields.every((field) => field.via[0] === step)) {
    if (test.kind === "is_nil" && truth) return except(askTest(test, { ...question, truth: false, perhaps: !perhaps }));
    return some(step, askTest(withoutSteps(test, 1), { ...question, within: step }));
  }

  // With a null operand a test is null, but for these: `is_nil`, and a miss in a list that may be empty.
  const isNullTest = test.kind === "in" && !truth ? isNull(test.right) : test.kind !== "is_nil" && operands.some(isNull);
  const answer = given(supplied(fields, within), !isNullTest && { kind: "test", test: storable(test), truth }, question);
  if (test.kind !== "in" || test.right.kind !== "field" || supplied(fieldsOf([test.left]), within) === true) return answer;

  // Even a missing value is in no empty list.
  const length: Operand = { kind: "call", name: "length", args: [test.right] };
  const empty = askTest({ kind: "compare", operator: "==", left: length, right: literal("integer", 0) }, { truth: true, perhaps: false, within });
  return truth ? connect("and", [answer, except(empty)]) : connect("or", [answer, empty]);
}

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
  return mapOperands(test, shorten);
}
