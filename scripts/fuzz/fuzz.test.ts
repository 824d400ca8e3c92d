import { expect, test } from "vitest";
import { SourceError } from "../../lib/base/problem";
import { worstGrowth, worstLinearRatio } from "./growth";
import { tallyOutcomes } from "./outcomes";
import { outcomeOf, type Target } from "./target";
import { targets } from "./targets";

test.each(targets)("the $name parser gives a value or a typed error for any input", (target) => {
  expect(target.samples.filter((sample) => outcomeOf(target, sample).kind !== "value")).toEqual([]);
  const { values, errors, bug } = tallyOutcomes(target, 1, 1500);
  expect(bug).toBeNull();
  expect(Math.min(values, errors)).toBeGreaterThan(100);
});

const faulty = (run: Target["run"]): Target => ({ name: "faulty", limit: 1000, samples: ["a,b"], pieces: [",", ";"], run });

test("the fuzzer reports an untyped error, and a span outside the input", () => {
  const crashing = faulty((input) => input.includes(";") && JSON.parse(";"));
  expect(tallyOutcomes(crashing, 1, 200).bug).toEqual({ input: expect.stringContaining(";"), why: expect.stringContaining("SyntaxError") });
  const astray = faulty((input) => {
    throw new SourceError("No.", { start: 0, end: input.length + 1 });
  });
  expect(tallyOutcomes(astray, 1, 200).bug?.why).toMatch(/outside the input/);
});

test("the fuzzer tells quadratic growth from linear", () => {
  const growth = (cost: (input: string) => number) => worstGrowth(faulty(String), 1, 100, (_, input) => cost(input));
  expect(growth((input) => input.length).ratio).toBeLessThan(worstLinearRatio);
  const quadratic = growth((input) => input.length * input.split(";").length);
  expect(quadratic.unit).toBe(";");
  expect(quadratic.ratio).toBeGreaterThan(worstLinearRatio);
});
