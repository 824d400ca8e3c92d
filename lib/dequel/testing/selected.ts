import { compile } from "../../expr/compile";
import { conditionOf } from "../lower";
import { books, now } from "./library";

/** The ids of the books that a query selects in memory. */
export function selected(query: string, records: readonly { id: number }[]) {
  const holds = compile(conditionOf(query, books, now));
  return records.filter((record) => holds(record) === true).map((record) => record.id);
}
