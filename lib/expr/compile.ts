import { isFields, type Fields } from "../base/json";
import { operationOf, type Truth } from "./operations";
import { memberReader, readerOf, zoneReader, type Reader } from "./read";
import type { Relation } from "./shape";
import { typeOf, type Condition, type Operand, type Test } from "./tree";
import type { Scalar } from "./values";
import { operandsOf, readsRecord, testsOf } from "./walk";

export type Evaluate = Reader<Truth>;

// What a condition surely is, and what it might be if the missing values were supplied, as bits. A null might be neither.
// `exists` needs the difference: a row whose test is `null and missing` can never pass, so nothing is lacking there.
const [mayBeTrue, mayBeFalse, surelyTrue, surelyFalse] = [1, 2, 4, 8];
const [yes, no, lacking] = [mayBeTrue | surelyTrue, mayBeFalse | surelyFalse, mayBeTrue | mayBeFalse];
type Weigh = Reader<number>;

const bitsOf = (truth: Truth): number => (truth ? yes : truth === false ? no : truth === null ? 0 : lacking);
const truthOf = (bits: number): Truth => (bits === yes ? true : bits === no ? false : bits === 0 ? null : undefined);
const negated = (bits: number): number => ((bits & yes) << 1) | ((bits & no) >> 1);
const nullAsFalse = (bits: number): number => (bits === yes ? yes : bits & mayBeTrue ? lacking : no);
const unknownAsFalse = (bits: number): number => (bits === yes ? yes : no);

const compiled = new WeakMap<Condition, Evaluate>();
const weighers = new WeakMap<Condition, Weigh>();

/** Turns a condition into closures, once. */
export function compile(condition: Condition): Evaluate {
  let evaluate = compiled.get(condition);
  if (evaluate) return evaluate;
  if ("left" in condition) evaluate = buildTest(condition);
  else if (condition.kind === "constant") evaluate = condition.value ? () => true : () => false;
  else {
    const weigh = weigherOf(condition);
    evaluate = (row, request, root) => truthOf(weigh(row, request, root));
  }
  compiled.set(condition, evaluate);
  return evaluate;
}

function weigherOf(condition: Condition): Weigh {
  let weigh = weighers.get(condition);
  if (!weigh) weighers.set(condition, (weigh = build(condition)));
  return weigh;
}

function build(condition: Condition): Weigh {
  switch (condition.kind) {
    case "constant":
      return () => bitsOf(condition.value);
    case "unknown":
      return () => (condition.missing.length > 0 ? lacking : 0);
    case "and":
    case "or":
      return connective(condition.parts.map(weigherOf), condition.kind === "or" ? yes : no);
    case "not":
    case "is_true": {
      const [part, change] = [weigherOf(condition.part), condition.kind === "not" ? negated : condition.surely ? unknownAsFalse : nullAsFalse];
      return (row, request, root) => change(part(row, request, root));
    }
    case "exists":
      return buildExists(condition.via, condition.test);
    default: {
      const test = compile(condition);
      return (row, request, root) => bitsOf(test(row, request, root));
    }
  }
}

/** Kleene's `or` when `decisive` is `yes`, and `and` when it is `no`. */
function connective(parts: readonly Weigh[], decisive: number): Weigh {
  return (row, request, root) => {
    let ofAny = 0;
    let ofAll = negated(decisive);
    for (const part of parts) {
      const bits = part(row, request, root);
      if (bits === decisive) return decisive;
      ofAny |= bits;
      ofAll &= bits;
    }
    return (ofAny & decisive) | ofAll;
  };
}

function buildTest(test: Test): Evaluate {
  const left = readerOf(test.left);
  if (test.kind === "is_nil") {
    return (row, request, root) => {
      const value = left(row, request, root);
      return value === undefined ? undefined : value === null;
    };
  }
  if (test.kind === "one_of") {
    const { values } = test;
    return (row, request, root) => {
      const value = left(row, request, root);
      return value === undefined || value === null ? values.size > 0 && value : values.has(value as Scalar);
    };
  }
  const [right, operation] = [readerOf(test.right), operationOf(test)];
  // Equality of canonical values is most of what checks do, so it skips a call or two.
  if (test.kind === "compare" && test.operator === "==" && typeOf(test.left)) {
    return (row, request, root) => {
      const a = left(row, request, root);
      const b = right(row, request, root);
      return typeof a === "string" && typeof b === "string" ? a === b : operation(a, b);
    };
  }
  return (row, request, root) => operation(left(row, request, root), right(row, request, root));
}

/** Something that an `exists` needs besides its rows. It is absent when `read` gives undefined. */
export interface Prerequisite {
  operands: readonly Operand[];
  read: Reader<unknown>;
}

function prerequisitesIn(operand: Operand): Prerequisite[] {
  if (operand.kind === "literal" || (operand.kind === "field" && operand.argument === undefined)) return [];
  if (operand.kind !== "call" || !readsRecord(operand)) return [{ operands: [operand], read: readerOf(operand) }];
  return operand.args.flatMap((arg, i) => (i === 0 ? prerequisitesIn(arg) : [{ operands: [arg], read: zoneReader(arg) }]));
}

/**
 * SQL can't tell a row that is unknown for want of a request value from one that is null, and would let `not exists` pass.
 * So an `exists` whose test mentions an absent value is unknown before any row is looked at, in checks and filters alike.
 */
export function prerequisitesOf(condition: Condition): Prerequisite[] {
  return testsOf(condition).flatMap(({ test }) => {
    const operands = operandsOf(test);
    return [...operands.flatMap(prerequisitesIn), ...(operands.some(readsRecord) ? [] : [{ operands, read: compile(test) }])];
  });
}

/** Gives the rows at the end of the relations, with undefined wherever a part of the path wasn't supplied. */
export function rowsReader(via: readonly Relation[]): (row: Fields) => (Fields | undefined)[] {
  const steps = via.map(({ name, many }) => ({ read: memberReader(name), many }));
  return (start) => {
    let rows: (Fields | undefined)[] = [start];
    for (const { read, many } of steps) {
      const next: (Fields | undefined)[] = [];
      for (const row of rows) {
        const value = row && read(row);
        if (many && Array.isArray(value)) for (const item of value) next.push(isFields(item) ? item : undefined);
        else if (value !== null) next.push(!many && isFields(value) ? value : undefined);
      }
      rows = next;
    }
    return rows;
  };
}

function buildExists(via: readonly Relation[], test: Condition): Weigh {
  const [rowsOf, passes, prerequisites] = [rowsReader(via), weigherOf(test), prerequisitesOf(test)];
  return (row, request, root = row) => {
    for (const { read } of prerequisites) if (read(root, request) === undefined) return lacking;
    let result = no;
    for (const related of rowsOf(row)) {
      const bits = related ? passes(related, request, root) : lacking;
      if (bits === yes) return yes;
      if (bits & mayBeTrue) result = lacking;
    }
    return result;
  };
}
