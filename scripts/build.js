// Builds whatever is out of date.
import { buildCommand } from "./steps/command.js";
import { buildConsole } from "./steps/console.js";
import { prepare } from "./steps/index.js";

await prepare(buildCommand, buildConsole);
