import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { inRoot } from "./run.js";

const notSource = /\.test\.tsx?$|[\\/](testing|generated|dist|node_modules)[\\/]/;

/** @param {string} name @returns {string[]} */
function filesAt(name) {
  const stats = fs.statSync(inRoot(name), { throwIfNoEntry: false });
  if (!stats || notSource.test(name)) return [];
  return stats.isDirectory() ? fs.readdirSync(inRoot(name)).sort().flatMap((entry) => filesAt(path.join(name, entry))) : [name];
}

/**
 * Runs `make` unless `folder` was last made from these same sources. Contents are compared, because a checkout's times mean nothing.
 * @param {string} folder
 * @param {string[]} sources files and folders
 * @param {() => Promise<unknown>} make
 */
export async function makeIfStale(folder, sources, make) {
  const hash = createHash("sha256");
  for (const file of [...sources, "package-lock.json"].flatMap(filesAt)) hash.update(`${file}\0`).update(fs.readFileSync(inRoot(file)));
  const digest = hash.digest("hex");
  const stamp = inRoot(folder, "sources.sha256");
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === digest) return;
  fs.rmSync(stamp, { force: true });
  await make();
  fs.writeFileSync(stamp, digest);
}
