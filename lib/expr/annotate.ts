import type { Fields } from "../base/json";
import { compile } from "./compile";
import { missingFrom } from "./missing";
import type { Truth } from "./operations";
import { print, printOperand, printValue, type PrintOptions } from "./print";
import { readerOf, type RequestValues } from "./read";
import { typeOf, type Condition, type Test } from "./tree";
import { operandsOf } from "./walk";

/** A part of a condition, with what it comes to on one record. */
export interface Part {
  expression: string;
  /** Null is unknown. */
  value: boolean | null;
  /** The values that weren't supplied, if that is why it is unknown. */
  missing: string[];
  /** Why, in words: `status` is "published", not "draft". Null for `and`, `or` and `not`, whose parts tell. */
  detail: string | null;
  parts: Part[];
}

const listLimit = 10;

function describeTest(test: Test, truth: Truth, record: Fields, request: RequestValues): string | null {
  const said = operandsOf(test).flatMap((operand) => {
    if (operand.kind === "literal") return [];
    const value = readerOf(operand)(record, request);
    return [`\`${printOperand(operand)}\` ${value === undefined ? "wasn't supplied" : `is ${printValue(value, typeOf(operand), listLimit)}`}`];
  });
  const wanted = truth === false && test.kind === "compare" && test.operator === "==" && test.right.kind === "literal" ? `, not ${printOperand(test.right)}` : "";
  return said.length > 0 ? said.join(", and ") + wanted : null;
}

export function annotate(condition: Condition, record: Fields, request: RequestValues, options: PrintOptions = {}): Part {
  const truth = compile(condition)(record, request);
  const missing = missingFrom(condition, record, request);
  const absent = `${missing.map((name) => `\`${name}\``).join(", ")} ${missing.length === 1 ? "wasn't" : "weren't"} supplied`;
  let detail: string | null = null;
  if ("left" in condition) detail = describeTest(condition, truth, record, request);
  else if (condition.kind === "unknown" && missing.length > 0) detail = absent;
  else if (condition.kind === "exists") {
    detail = truth === undefined ? absent : `${truth ? "A" : "No"} record in \`${condition.via.map(({ name }) => name).join(".")}\` passes the test`;
  }
  const parts = "parts" in condition ? condition.parts : "part" in condition ? [condition.part] : [];
  return {
    expression: print(condition, { listLimit, ...options }),
    value: truth ?? null,
    missing,
    detail,
    parts: parts.map((part) => annotate(part, record, request, options)),
  };
}
