import readline from "node:readline";
import type { Plan } from "../../policy/plan";
import { count, exit, printable, show, type ExitCode, type Formatted } from "./outcome";
import { planLines } from "./plan-text";

async function confirmed(question: string): Promise<boolean> {
  if (!process.stdin.isTTY) return false;
  const terminal = readline.createInterface({ input: process.stdin, output: process.stderr });
  const answer = await new Promise<string>((resolve) => terminal.on("close", () => resolve("")).question(`${question} [y/N] `, resolve));
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}

interface Change {
  file: string;
  plan: Plan;
  /** What to ask first, unless --yes is given. */
  question: string | null;
  /** Gives the new revision, or the file that it wrote. */
  make: () => Promise<{ revision: number } | { output: string }>;
}

/** Shows a plan, asks if need be, and makes the change. */
export async function carryOut({ file, plan, question, make }: Change, options: Formatted & { yes?: boolean }): Promise<ExitCode> {
  const asks = question !== null && !options.yes && plan.changeCount > 0;
  const isJson = options.format === "json";
  if (!isJson || (asks && process.stdin.isTTY)) (isJson ? console.error : console.log)(printable(planLines(file, plan).join("\n")));
  const declined = asks && !(await confirmed(question));
  if (declined) console.error(process.stdin.isTTY ? "Nothing was changed." : "Nothing was changed, since there is no terminal to ask on. Add --yes to go ahead.");
  if (declined || plan.changeCount === 0) {
    if (isJson) show(options, { ...plan, applied: false }, () => []);
    return declined ? exit.failed : exit.fine;
  }
  const made = await make();
  const where = "revision" in made ? `as revision ${made.revision}` : `to ${made.output}`;
  show(options, { ...plan, dryRun: false, applied: true, ...made }, () => [`Saved ${count(plan.changeCount, "change")} ${where}.`]);
  return exit.fine;
}
