import type { Work } from "../../base/work";

type Keyed<T> = readonly [key: string, item: T];

const runLength = 256;

function* merge<T>(left: Keyed<T>[], right: Keyed<T>[]): Work<Keyed<T>[]> {
  const merged: Keyed<T>[] = [];
  for (let l = 0, r = 0; l < left.length || r < right.length; ) {
    const a = left[l];
    const b = right[r];
    merged.push((b === undefined || (a !== undefined && a[0] <= b[0]) ? left[l++] : right[r++]) as Keyed<T>);
    if (merged.length % runLength === 0) yield;
  }
  return merged;
}

function* sortRange<T>(keyed: Keyed<T>[], start: number, end: number): Work<Keyed<T>[]> {
  if (end - start <= runLength) return keyed.slice(start, end).sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
  const middle = (start + end) >>> 1;
  return yield* merge(yield* sortRange(keyed, start, middle), yield* sortRange(keyed, middle, end));
}

/** A sort that can be paused. It goes by code unit, so the order is the same in every locale. */
export function* sortedBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Work<T[]> {
  const keyed: Keyed<T>[] = [];
  for (const item of items) if (keyed.push([keyOf(item), item]) % 64 === 0) yield;
  return (yield* sortRange(keyed, 0, keyed.length)).map(([, item]) => item);
}
