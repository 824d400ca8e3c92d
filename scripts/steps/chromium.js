import fs from "node:fs";
import path from "node:path";
import { run, runTool } from "./run.js";

/** @param {string} name */
function onPath(name) {
  const candidates = (process.env.PATH ?? "").split(path.delimiter).map((folder) => path.join(folder, name));
  return candidates.find((file) => fs.existsSync(file));
}

/** The browser for tests: the headless shell starts in a fraction of the time. Where there is none, Playwright uses its own. */
export function findChromium() {
  return process.env.CHROMIUM_PATH || ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"].map(onPath).find(Boolean);
}

export async function installChromium() {
  console.log("Installing Chromium");
  if (process.getuid?.() !== 0 || !onPath("apt-get")) return runTool("@playwright/test/cli.js", ["install", "chromium"], { loud: true });
  await run("apt-get", ["update"]);
  await run("apt-get", ["install", "--yes", "--no-install-recommends", "chromium-headless-shell"], { env: { DEBIAN_FRONTEND: "noninteractive" } });
}
