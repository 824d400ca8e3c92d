import { own } from "../base/json";
import { compile, prerequisitesOf } from "./compile";
import { absentAmong, topOf } from "./missing";
import { readerOf, zoneReader, type RequestValues, type ValueReader } from "./read";
import { always, and, exists, isTrue, literal, never, not, typeOf, unknown, type Condition, type Operand, type Test } from "./tree";
import { isList } from "./values";
import { mapArguments, mapOperands, operandsOf, readsRecord, rewrite, sourcesOf } from "./walk";

/**
 * Fills in everything that a request supplies, the clock included, and folds what that decides. What is left reads only the record,
 * and is true or false on a record exactly when the original is.
 */
export function bind(condition: Condition, request: RequestValues): Condition {
  const { standIns } = request;
  if (!standIns) return bindValues(condition, request);
  const stoodIn = mapArguments(condition, (field, name) =>
    own(standIns, name) === undefined ? field : { kind: "input", source: "arg", path: [name], type: field.attribute.type },
  );
  return bindValues(stoodIn, { ...request, arguments: { ...request.arguments, ...standIns } });
}

function bindValues(condition: Condition, request: RequestValues, inEmbed = false): Condition {
  return rewrite(condition, (node) => {
    if (node.kind !== "exists") return bindTest(node, request, inEmbed);
    const lacking = prerequisitesOf(node.test).filter(({ operands, read }) => !operands.some(readsRecord) && read({}, request) === undefined);
    if (lacking.length > 0) return unknownFor(lacking.flatMap(({ operands }) => operands), request);
    return exists(node.via, bindValues(node.test, request, node.via.at(-1)?.kind === "embed"));
  });
}

const unknownFor = (operands: readonly Operand[], request: RequestValues): Condition => unknown(...new Set(absentAmong(operands, topOf({}, request))));

function bindTest(test: Test, request: RequestValues, inEmbed: boolean): Condition {
  if (!operandsOf(test).some(readsRecord)) {
    const truth = compile(test)({}, request);
    return truth === undefined ? unknownFor(operandsOf(test), request) : truth === null ? unknown() : truth ? always : never;
  }

  const absent: Operand[] = [];
  const nulls = new Set<Operand>();
  const valueOf = (operand: Operand, read: ValueReader, side: Operand): Operand => {
    const value = read({}, request);
    if (value === undefined) absent.push(operand);
    if (value === undefined || value === null) nulls.add(side);
    return literal(typeOf(operand) ?? "string", value ?? null);
  };
  const bindOperand = (operand: Operand, side: Operand): Operand => {
    if (!readsRecord(operand)) return valueOf(operand, readerOf(operand), side);
    if (operand.kind !== "call") return operand;
    return { ...operand, args: operand.args.map((arg, i) => (i === 0 ? bindOperand(arg, side) : valueOf(arg, zoneReader(arg), side))) };
  };
  const bound = mapOperands(test, (side) => bindOperand(side, side));

  if (bound.kind === "in" && bound.right.kind === "literal" && isList(bound.right.value) && bound.right.value.length === 0) return never;
  // Even a stored embed may lack a member, and a test of that is missing rather than null.
  const mayLack = inEmbed || operandsOf(test).flatMap(sourcesOf).some((source) => source.kind === "field" && source.via.at(-1)?.kind === "embed");
  if (nulls.size === 0 || (mayLack && absent.length === 0)) return bound;
  if (bound.kind === "is_nil" && absent.length === 0) return always;
  const undecided = absent.length > 0 ? unknownFor(absent, request) : unknown();
  if (bound.kind !== "in" || bound.right.kind !== "field") return undecided;
  // Even an unknown value is in no empty list.
  const length: Operand = { kind: "call", name: "length", args: [bound.right] };
  return and([undecided, not(isTrue({ kind: "compare", operator: "==", left: length, right: literal("integer", 0) }))]);
}
