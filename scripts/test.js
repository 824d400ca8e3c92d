// Everything, quickest first. No step reads or writes the data folder, or the database that DATABASE_URL names.
import { findChromium, installChromium } from "./steps/chromium.js";
import { buildCommand } from "./steps/command.js";
import { buildConsole } from "./steps/console.js";
import { prepare } from "./steps/index.js";
import { runTool } from "./steps/run.js";

const loud = { loud: true };

await prepare(buildCommand);
console.log("Linting, and checking types");
await Promise.all([
  runTool("eslint/bin/eslint.js", ["--cache", "--cache-strategy=content", "--cache-location=dist/eslint-cache", "--max-warnings=0"], loud),
  runTool("typescript/bin/tsc", [], loud),
]);
await runTool("vitest/vitest.mjs", ["run"], loud);
await prepare(buildConsole);
if (!findChromium()) await installChromium();
await runTool("@playwright/test/cli.js", ["test"], { ...loud, env: { GRANTBOOK_TEST_URL: "" } });
