import { sqlType } from "../../expr/sql-statement";
import type { Place } from "./cursor";
import { sortExpression, type SortKey } from "./order";

export interface Stretch {
  text: string;
  values: string[];
}

/**
 * The rows past a place, as consecutive stretches of the order: first those that tie with it on all keys but the last, then those that
 * tie on one fewer, and so on. Unlike their disjunction, each is one range of an index, so a deep page costs the same as the first.
 */
export function stretchesPast(order: readonly SortKey[], place: Place, firstParameter: number): Stretch[] {
  const stretches: Stretch[] = [];
  const ties: string[] = [];
  let tieValues: string[] = [];
  for (const [position, key] of order.entries()) {
    const expression = sortExpression(key);
    const value = place.values[position] ?? null;
    const stretch = (text: string, values: string[]): Stretch => ({ text: [...ties, text].join(" AND "), values });
    if (value === null) {
      if (key.descending) stretches.unshift(stretch(`${expression} IS NOT NULL`, tieValues));
      ties.push(`${expression} IS NULL`);
      continue;
    }
    const parameter = `$${firstParameter + tieValues.length}::${sqlType(key.column.type)}`;
    const operator = (key.descending ? "<" : ">") + (place.inclusive && position === order.length - 1 ? "=" : "");
    if (key.column.nullable && !key.descending) stretches.unshift(stretch(`${expression} IS NULL`, tieValues));
    tieValues = [...tieValues, value];
    stretches.unshift(stretch(`${expression} ${operator} ${parameter}`, tieValues));
    ties.push(`${expression} = ${parameter}`);
  }
  return stretches;
}
