import fc from "fast-check";
import { inputsFor } from "./inputs";
import { outcomeOf, type Target } from "./target";

export interface Tally {
  values: number;
  errors: number;
  /** The smallest input found that gives neither. */
  bug: { input: string; why: string } | null;
}

export function tallyOutcomes(target: Target, seed: number, runs: number): Tally {
  const tally: Tally = { values: 0, errors: 0, bug: null };
  const holds = fc.property(inputsFor(target), (input) => {
    const outcome = outcomeOf(target, input);
    if (outcome.kind === "bug") tally.bug = { input, why: outcome.why };
    else tally[outcome.kind === "value" ? "values" : "errors"]++;
    return outcome.kind !== "bug";
  });
  fc.check(holds, { seed, numRuns: runs });
  return tally;
}
