import { isFields, type Fields } from "../base/json";
import { operationOf, type Truth } from "./operations";
import { memberReader, readerOf, zoneReader, type Reader } from "./read";
import type { Relation } from "./shape";
import type { Condition, Operand, Test } from "./tree";
import type { Scalar } from "./values";
import { operandsOf, readsRecord, sourcesOf, testsOf } from "./walk";

export type Evaluate = Reader<Truth>;

const compiled = new WeakMap<Condition, Evaluate>();

/** Turns a condition into closures, once. */
export function compile(condition: Condition): Evaluate {
  let evaluate = compiled.get(condition);
  if (!evaluate) compiled.set(condition, (evaluate = build(condition)));
  return evaluate;
}

function build(condition: Condition): Evaluate {
  switch (condition.kind) {
    case "constant":
      return () => condition.value;
    case "unknown":
      return () => (condition.missing.length > 0 ? undefined : null);
    case "and":
    case "or":
      return connective(condition.parts.map(compile), condition.kind === "or");
    case "not":
    case "is_true": {
      const [part, negates] = [compile(condition.part), condition.kind === "not"];
      return (row, request, root) => {
        const truth = part(row, request, root);
        if (negates) return typeof truth === "boolean" ? !truth : truth;
        return truth === null ? false : truth;
      };
    }
    case "exists":
      return buildExists(condition.via, condition.test);
    default:
      return buildTest(condition);
  }
}

/** Kleene's `or` when `decisive` is true, and `and` when it is false. A missing value outranks a null, since the caller can mend it. */
function connective(parts: readonly Evaluate[], decisive: boolean): Evaluate {
  return (row, request, root) => {
    let result: Truth = !decisive;
    for (const part of parts) {
      const truth = part(row, request, root);
      if (truth === decisive) return decisive;
      if (truth !== !decisive && result !== undefined) result = truth;
    }
    return result;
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
  return (row, request, root) => operation(left(row, request, root), right(row, request, root));
}

/** Something that an `exists` needs besides its rows. It is absent when `read` gives undefined. */
export interface Prerequisite {
  operands: readonly Operand[];
  read: Reader<unknown>;
}

function prerequisitesIn(operand: Operand): Prerequisite[] {
  const sources = sourcesOf(operand);
  if (operand.kind === "literal") return [];
  if (sources.every((source) => source.kind === "input" || source.argument !== undefined)) return [{ operands: [operand], read: readerOf(operand) }];
  if (operand.kind !== "call") return [];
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

function buildExists(via: readonly Relation[], test: Condition): Evaluate {
  const [rowsOf, passes, prerequisites] = [rowsReader(via), compile(test), prerequisitesOf(test)];
  return (row, request, root = row) => {
    for (const { read } of prerequisites) if (read(root, request) === undefined) return undefined;
    let result: Truth = false;
    for (const related of rowsOf(row)) {
      const truth = related && passes(related, request, root);
      if (truth) return true;
      if (truth === undefined) result = undefined;
    }
    return result;
  };
}
