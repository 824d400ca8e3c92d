import { unknownsIn } from "./missing";
import { holds, orderFor, type Truth } from "./operations";
import { print } from "./print";
import type { Shape } from "./shape";
import { mirrored, type Comparison, type Condition, type Field, type Operand } from "./tree";
import { isList, isNumericType, type Scalar } from "./values";
import { operandsOf, sourcesOf, testsOf } from "./walk";

/** One thing about a record that can vary, and what its tests come to in each case that they can tell apart. */
export interface Variable {
  tests: Condition[];
  cases: Truth[][];
}

/** A test of one attribute against fixed values. */
interface SimpleTest {
  field: Field;
  values: Iterable<Scalar | null>;
  ordered: boolean;
  /** Its truth when the attribute equals `value` or, with `side` at -1 or 1, is just under or over it. */
  at(value: Scalar | null, side: number): Truth;
}

function comparison(operator: Comparison, field: Operand, other: Operand): SimpleTest | null {
  if (field.kind !== "field" || other.kind !== "literal" || other.value === null || isList(other.value)) return null;
  const [fixed, order] = [other.value, orderFor(isNumericType(other.type))];
  const ordered = operator !== "==" && operator !== "!=";
  return { field, values: [fixed], ordered, at: (value, side) => (value === null ? null : holds[operator](order(value, fixed) || side)) };
}

function simpleTest(test: Condition): SimpleTest | null {
  if (test.kind === "compare") return comparison(test.operator, test.left, test.right) ?? comparison(mirrored[test.operator], test.right, test.left);
  if (!("left" in test) || test.left.kind !== "field") return null;
  const field = test.left;
  if (test.kind === "is_nil") return { field, values: [], ordered: false, at: (value) => value === null };
  const list = test.kind === "in" && test.right.kind === "literal" && isList(test.right.value) ? test.right.value : null;
  const values: ReadonlySet<Scalar | null> | null = test.kind === "one_of" ? test.values : list && new Set(list);
  if (!values?.size) return null;
  return { field, values, ordered: false, at: (value, side) => (value === null ? null : (side === 0 && values.has(value)) || (values.has(null) ? null : false)) };
}

/** Whether a value can be missing even from a whole record: one that the request left out, or a member of an embed. */
export function mayLack(condition: Condition): boolean {
  if (unknownsIn(condition).length > 0) return true;
  return testsOf(condition).some(({ test, within }) =>
    operandsOf(test).flatMap(sourcesOf).some((source) => source.kind === "field" && (source.via.at(-1) ?? within.at(-1))?.kind === "embed"),
  );
}

function casesOf(tests: readonly SimpleTest[], { via, attribute }: Field, shape: Shape): Truth[][] {
  const cases = new Map<string, Truth[]>();
  const add = (value: Scalar | null, side = 0): void => {
    const truths = tests.map(({ at }) => at(value, side));
    cases.set(truths.join(), truths);
  };
  if (via.length > 0 || attribute.name !== shape.primaryKey) add(null);
  const ordered = tests.some((test) => test.ordered);
  let last: Scalar = 0;
  for (const value of attribute.type === "boolean" ? [true, false] : tests.flatMap(({ values }) => [...values])) {
    if (value === null) continue;
    last = value;
    add(value);
    for (const side of ordered ? [-1, 1] : []) {
      if (attribute.type === "integer" && Number.isInteger(value)) add(Number(value) + side);
      else add(value, side);
    }
  }
  if (!ordered && attribute.type !== "boolean") add(last, 1);
  return [...cases.values()];
}

/** Comparisons of one attribute with fixed values vary together. Any other test varies freely, apart from its exact repeats. */
export function variablesOf(leaves: readonly Condition[], shape: Shape): Variable[] {
  const groups = new Map<string, { tests: Condition[]; simple: SimpleTest[] }>();
  for (const test of leaves) {
    const simple = simpleTest(test);
    const key = simple ? JSON.stringify([simple.field.attribute.type, ...[...simple.field.via, simple.field.attribute].map(({ name }) => name)]) : print(test);
    const group = groups.get(key) ?? { tests: [], simple: [] };
    groups.set(key, group);
    group.tests.push(test);
    if (simple) group.simple.push(simple);
  }
  return [...groups.values()].map(({ tests, simple }) => {
    const truths = simple[0] ? [] : tests[0]?.kind === "exists" ? [true, false] : [true, false, null];
    const alike = [...truths, ...(tests.some(mayLack) ? [undefined] : [])].map((truth) => tests.map(() => truth));
    return { tests, cases: [...(simple[0] ? casesOf(simple, simple[0].field, shape) : []), ...alike] };
  });
}
