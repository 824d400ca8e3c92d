import { InvalidArgumentError, Option, program } from "commander";
import { growthFactor, worstGrowth, worstLinearRatio } from "./growth";
import { tallyOutcomes } from "./outcomes";
import { targets } from "./targets";

function wholeNumber(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1 to 999999999.");
  return Number(text);
}

const { seed, runs, families, only } = program
  .name("npm run fuzz --")
  .description("Checks that each parser gives a value or a typed error for any input, in linear time.")
  .option("--seed <number>", "repeats an earlier run", wholeNumber, 1 + Math.floor(Math.random() * 999_999))
  .option("--runs <number>", "inputs for each parser", wholeNumber, 20_000)
  .option("--families <number>", "growing inputs to time for each parser", wholeNumber, 300)
  .addOption(new Option("--only <parser>", "leaves the others out").choices(targets.map((target) => target.name)))
  .parse()
  .opts<{ seed: number; runs: number; families: number; only?: string }>();

console.log(`Seed ${seed}. Growth is the time for an input ${growthFactor} times as long; above ${worstLinearRatio} it isn't linear.`);
for (const target of targets.filter(({ name }) => name === (only ?? name))) {
  const { values, errors, bug } = tallyOutcomes(target, seed, runs);
  const { ratio, ...family } = worstGrowth(target, seed, families);
  console.log(`${target.name.padEnd(12)} ${values} values, ${errors} typed errors, worst growth ${ratio.toFixed(1)}`);
  if (bug) console.log(`  FAILED on ${JSON.stringify(bug.input)}\n  ${bug.why}`);
  if (ratio > worstLinearRatio) console.log(`  NOT LINEAR on ${JSON.stringify(family)}`);
  if (bug || ratio > worstLinearRatio) process.exitCode = 1;
}
