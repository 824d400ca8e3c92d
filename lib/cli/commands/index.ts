import type { Command } from "commander";

/** The commands that work on policies. Each imports its code when it runs, so that the others start quickly. */
export function addCommands(_program: Command): void {}
