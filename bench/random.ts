/** Gives whole numbers below a bound: the same ones for the same seed. */
export type Random = (bound: number) => number;

/** A Lehmer generator. */
export function seeded(seed: number): Random {
  let state = (seed * 7919) % 2147483647 || 1;
  return (bound) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * bound);
}

export const pick = <T>(random: Random, items: readonly T[]): T => items[random(items.length)] as T;

export const times = <T>(count: number, make: (i: number) => T): T[] => Array.from({ length: count }, (_, i) => make(i));
