import fs from "node:fs";
import { inRoot, root } from "./run.js";
import { makeIfStale } from "./stamp.js";

/** Bundles the `grantbook` command, the server included, into dist/server. */
export function buildCommand() {
  return makeIfStale("dist/server", ["lib", "prisma/schema", "package.json", "scripts/steps/command.js"], async () => {
    const { build } = await import("esbuild");
    fs.rmSync(inRoot("dist/server"), { recursive: true, force: true });
    await build({
      absWorkingDir: root,
      entryPoints: ["lib/cli/grantbook.ts"],
      outdir: "dist/server",
      bundle: true,
      splitting: true,
      format: "esm",
      platform: "node",
      target: "node20",
      // Under this condition "server-only" is an empty module.
      conditions: ["react-server"],
      external: Object.keys(JSON.parse(fs.readFileSync(inRoot("package.json"), "utf8")).dependencies),
    }).catch(() => process.exit(1));
  });
}
