import type { Fields } from "../base/json";
import { compile, prerequisitesOf, rowsReader } from "./compile";
import { readerOf, type RequestValues } from "./read";
import type { Field, Input, Condition, Operand } from "./tree";
import { operandsOf, sourcesOf } from "./walk";

/** Where a condition is being evaluated. `label` is the path to `row`: `record`, or `record.comments`. */
interface Place {
  row: Fields;
  root: Fields;
  label: string;
  request: RequestValues;
}

function labelOf(source: Field | Input, row: string): string {
  if (source.kind === "input") return [source.source === "absent" ? "arg" : source.source, ...source.path].join(".");
  return [source.argument === undefined ? row : "record", ...source.via.map(({ name }) => name), source.attribute.name].join(".");
}

/** Names the values that keep these operands from being known. If all were supplied, the request's are unusable, so it names those. */
export function absentAmong(operands: readonly Operand[], { row, root, label, request }: Place): string[] {
  const sources = operands.flatMap(sourcesOf);
  const absent = sources.filter((source) => readerOf(source)(row, request, root) === undefined);
  return (absent.length > 0 ? absent : sources.filter(({ kind }) => kind === "input")).map((source) => labelOf(source, label));
}

function missingAt(condition: Condition, place: Place): string[] {
  const { row, root, request } = place;
  if (compile(condition)(row, request, root) !== undefined) return [];
  switch (condition.kind) {
    case "constant":
      return [];
    case "unknown":
      return [...condition.missing];
    case "and":
    case "or":
      return condition.parts.flatMap((part) => missingAt(part, place));
    case "not":
    case "is_true":
      return missingAt(condition.part, place);
    case "exists": {
      const label = [place.label, ...condition.via.map(({ name }) => name)].join(".");
      const lacking = prerequisitesOf(condition.test).filter(({ read }) => read(root, request) === undefined);
      const inRows = rowsReader(condition.via)(row).flatMap((related) => (related ? missingAt(condition.test, { ...place, row: related, label }) : [label]));
      return [...inRows, ...lacking.flatMap(({ operands }) => absentAmong(operands, place))];
    }
    default:
      return absentAmong(operandsOf(condition), place);
  }
}

export const topOf = (record: Fields, request: RequestValues): Place => ({ row: record, root: record, label: "record", request });

/** The values that weren't supplied and leave the condition unknown, such as `record.status`, `actor.department` and `tenant`. */
export const missingFrom = (condition: Condition, record: Fields, request: RequestValues): string[] => [...new Set(missingAt(condition, topOf(record, request)))];

/** The values that a bound condition is still waiting for. */
export function unknownsIn(condition: Condition): string[] {
  if (condition.kind === "unknown") return [...condition.missing];
  if ("parts" in condition) return [...new Set(condition.parts.flatMap(unknownsIn))];
  return "part" in condition ? unknownsIn(condition.part) : [];
}
