// These scripts run on a fresh clone, so they import only Node's own modules until the install has run.
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { tryLock } from "../../lib/cli/file-lock.js";
import { generate } from "./generate.js";
import { install } from "./install.js";
import { inRoot } from "./run.js";

/**
 * Installs and generates what is missing, then runs the further steps. Of processes that start together, one works and the rest wait.
 * @param {(() => Promise<unknown>)[]} steps
 */
export async function prepare(...steps) {
  fs.mkdirSync(inRoot("dist"), { recursive: true });
  let release = tryLock(inRoot("dist/lock"));
  for (let waits = 0; !release; waits++) {
    if (waits === 20) console.log("Waiting for another build to finish");
    await sleep(100);
    release = tryLock(inRoot("dist/lock"));
  }
  try {
    for (const step of [install, generate, ...steps]) await step();
  } finally {
    release();
  }
}
