import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout or the installed package, wherever a bundler has put this module inside it. */
export function packageRoot(): string {
  for (let folder = fileURLToPath(import.meta.url); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (existsSync(path.join(/* turbopackIgnore: true */ folder, "prisma", "migrations"))) return folder;
  }
  return process.cwd();
}
