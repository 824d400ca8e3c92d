import fs from "node:fs";
import path from "node:path";
import { launch, root } from "./server";

/** Runs npm, which must succeed, and gives its standard output. */
export async function npm(args: string[], cwd: string) {
  const { exited, printed } = launch(["npm", ...args], {}, { cwd });
  if ((await exited) !== 0) throw new Error(`npm ${args.join(" ")} failed:\n${printed.stdout}${printed.stderr}`);
  return printed.stdout;
}

/** Packs the package in `source` into `folder`, and gives the tarball's path. */
export async function pack(folder: string, source = root) {
  const printed = await npm(["pack", "--silent", "--pack-destination", folder], source);
  return path.join(folder, String(printed.trim().split("\n").at(-1)));
}

/** Makes `folder` a project that depends on these tarballs, git URLs or names. */
export async function install(folder: string, ...packages: string[]) {
  const manifest = path.join(folder, "package.json");
  if (!fs.existsSync(manifest)) fs.writeFileSync(manifest, JSON.stringify({ private: true, type: "module" }));
  await npm(["install", "--prefer-offline", "--no-audit", "--no-fund", ...packages], folder);
}

/** The command line that serves from an installed package: `startServer(env, npxServe, { cwd: folder })`. */
export const npxServe = ["npx", "--no", "grantbook", "serve"];
