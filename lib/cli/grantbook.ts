#!/usr/bin/env node
import { Command } from "commander";
import { version } from "../../package.json";
import { Problem } from "../base/problem";
import { addCommands } from "./commands/index";

const program = new Command("grantbook").description("A permission console and decision service").version(version).showHelpAfterError();

program
  .command("serve")
  .description("run the console and the APIs")
  .addHelpText("after", "\nIt is set up by PORT, HOST, DATABASE_URL and GRANTBOOK_* variables: see docs/configuration.md.")
  .action(async () => {
    await (await import("./server/serve")).serve();
    // Next keeps timers of its own.
    process.exit();
  });

program
  .command("backup")
  .description("save the whole database to a file: policy, history, decisions, users and keys")
  .argument("[file]", "where to write it (default: grantbook-<time>.jsonl.gz)")
  .option("--force", "overwrite the file if it exists")
  .action(async (file?: string, options?: { force?: boolean }) => (await import("./backup")).backUp(file, options?.force === true));

program
  .command("restore")
  .description("make the database equal to a backup")
  .argument("<file>", "a file that `grantbook backup` wrote")
  .option("--replace", "overwrite a database that Grantbook has already run on")
  .action(async (file: string, options: { replace?: boolean }) => (await import("./backup")).restoreFrom(file, options.replace === true));

addCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof Problem ? error.faults.map(({ detail }) => detail).join("\n") : error);
  process.exit(1);
}
