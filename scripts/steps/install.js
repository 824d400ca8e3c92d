import fs from "node:fs";
import { inRoot, run } from "./run.js";

/** @param {string} file @returns {Record<string, { version?: string, optional?: boolean }>} */
const packagesIn = (file) => (fs.existsSync(inRoot(file)) ? JSON.parse(fs.readFileSync(inRoot(file), "utf8")).packages : {});

/** Installs what the lock file lists, unless it is there. No install script runs: none is needed, and Prisma's downloads an engine. */
export async function install() {
  const installed = packagesIn("node_modules/.package-lock.json");
  const wanted = Object.entries(packagesIn("package-lock.json")).filter(([name, { optional }]) => name && !optional);
  if (wanted.every(([name, { version }]) => installed[name]?.version === version)) return;
  console.log("Installing dependencies");
  await run("npm", ["ci", "--include=dev", "--include=optional", "--ignore-scripts", "--no-audit", "--no-fund"]);
}
