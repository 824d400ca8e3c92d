import fc from "fast-check";
import { awkwardPieces } from "./inputs";
import { outcomeOf, type Target } from "./target";

export const growthFactor = 8;
/** Linear work grows 8 times, and more when it outgrows a cache. Quadratic work grows 64 times. */
export const worstLinearRatio = 32;

/** Inputs of any length: `unit` repeated between `before` and `after`. */
interface Family {
  before: string;
  unit: string;
  after: string;
}

export interface Growth extends Family {
  ratio: number;
}

export type Cost = (target: Target, input: string) => number;

/** The best of a few timings, since noise only ever adds. */
const timeTaken: Cost = (target, input) => {
  const timings = Array.from({ length: 5 }, () => {
    const start = performance.now();
    outcomeOf(target, input);
    return performance.now() - start;
  });
  return Math.min(...timings);
};

/** Repeats a token, or a stretch of a valid input, somewhere inside that input. */
function familiesOf(target: Target): fc.Arbitrary<Family> {
  const piece = fc.option(fc.constantFrom(...target.pieces, ...awkwardPieces), { freq: 2 });
  return fc.tuple(fc.constantFrom(...target.samples), fc.nat(), fc.integer({ min: 1, max: 16 }), piece, fc.boolean()).map(([sample, at, length, token, cut]) => {
    const start = at % sample.length;
    return { before: sample.slice(0, start), unit: token ?? sample.slice(start, start + length), after: cut ? "" : sample.slice(start) };
  });
}

/** The family whose cost grows most from an eighth of the limit to the limit. */
export function worstGrowth(target: Target, seed: number, count: number, cost: Cost = timeTaken): Growth {
  let worst: Growth = { before: "", unit: "", after: "", ratio: 0 };
  for (const family of fc.sample(familiesOf(target), { seed, numRuns: count, unbiased: true })) {
    const { before, unit, after } = family;
    const repeats = Math.floor((target.limit - before.length - after.length) / unit.length / growthFactor);
    const measure = (): number => cost(target, before + unit.repeat(repeats * growthFactor) + after) / cost(target, before + unit.repeat(repeats) + after);
    // A new worst must show up three times, so that a pause for garbage collection isn't taken for growth.
    const ratio = measure() > worst.ratio ? Math.min(measure(), measure(), measure()) : 0;
    if (ratio > worst.ratio) worst = { ...family, ratio };
  }
  return worst;
}
