import { limits } from "../../base/limits";
import { attempt, Problem, SourceError } from "../../base/problem";
import { analyze } from "../../dequel/analyze";
import { queryFault } from "../../dequel/fault";
import { conditionOf, lower } from "../../dequel/lower";
import type { Argument } from "../../dequel/syntax";
import { and, type Condition } from "../../expr/tree";
import { isStorableText } from "../../expr/values";
import type { Criteria, PlainFilter } from "./request";
import type { SearchTable } from "./table";

/** Throws a 400 for a mistake in `query` or `filters`. */
export function conditionFor(table: SearchTable, { query = "", bareWords = false, filters = [], within = "", now = Date.now() }: Criteria): Condition {
  const asked = attempt(() => conditionOf(query, table.schema, now, { bareWords }));
  if (asked instanceof SourceError) throw new Problem(400, queryFault("invalid_filter", asked, query, { parameter: "filter" }));
  return and([conditionOf(within, table.schema, now), ...Array.from(filters, (filter) => plainCondition(table, filter, now)), asked]);
}

function plainCondition(table: SearchTable, [name, wanted]: PlainFilter, now: number): Condition {
  const refuse = (detail: string): Problem => new Problem(400, { code: "invalid_filter", detail, source: { parameter: `filter[${name}]` } });
  const span = { start: 0, end: 0 };
  const path = name.split(".").map((text) => ({ text, span }));
  const values = [wanted].flat().map((text): Argument => ({ kind: text === null ? "null" : "text", text: text ?? "", span, flags: [] }));
  if (path.length > limits.nesting) throw refuse(`A path may have at most ${limits.nesting} steps.`);
  if (![...path, ...values].every(({ text }) => isStorableText(text))) throw refuse("A filter can't hold NUL or half of a surrogate pair.");
  const typed = attempt(() => analyze({ kind: "match", path, test: { kind: "one_of", values } }, table.schema, now));
  if (typed instanceof SourceError) throw refuse([typed.message, typed.hint].filter(Boolean).join(" "));
  return lower(typed);
}
