import fs from "node:fs";
import path from "node:path";
import { inRoot, runTool } from "./run.js";
import { makeIfStale } from "./stamp.js";

const sources = ["app", "components", "lib", "prisma/schema", "proxy.ts", "next.config.js", "postcss.config.js", "package.json"];

/** Builds the console into .next. */
export function buildConsole() {
  return makeIfStale(".next", [...sources, "scripts/steps/console.js"], async () => {
    console.log("Building the console (a minute or two; later starts skip this)");
    await runTool("next/dist/bin/next", ["build"], { env: { NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" } });
    useRealPackageNames();
  });
}

/** @param {string} folder */
const entriesOf = (folder) => (fs.existsSync(folder) ? fs.readdirSync(folder) : []);

/** Turbopack loads `pg` as `pg-<hash>`, through a link in .next/node_modules that neither a tarball nor a moved folder keeps. */
function useRealPackageNames() {
  const links = inRoot(".next/node_modules");
  const aliases = entriesOf(links).flatMap((name) => (name[0] === "@" ? entriesOf(path.join(links, name)).map((n) => `${name}/${n}`) : name));
  for (const name of fs.readdirSync(inRoot(".next/server"), { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".js")) continue;
    const before = fs.readFileSync(inRoot(".next/server", name), "utf8");
    const after = aliases.reduce((code, alias) => code.replaceAll(alias, alias.replace(/-[0-9a-f]{16}$/, "")), before);
    if (after !== before) fs.writeFileSync(inRoot(".next/server", name), after);
  }
  fs.rmSync(links, { recursive: true, force: true });
}
