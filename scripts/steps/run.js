import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";

export const root = path.resolve(import.meta.dirname, "../..");

/** @param {string[]} parts */
export const inRoot = (...parts) => path.join(root, ...parts);

/**
 * Runs a command in the checkout, and ends this process if it fails. Its output is shown only then, unless it is `loud`.
 * @param {string} command
 * @param {string[]} args
 * @param {{ env?: Record<string, string>, loud?: boolean }} [options]
 */
export async function run(command, args, { env, loud = false } = {}) {
  const output = loud ? "inherit" : "pipe";
  const shell = process.platform === "win32" && command === "npm";
  const child = spawn(command, args, { cwd: root, env: { ...process.env, ...env }, stdio: ["ignore", output, output], shell });
  const passOn = () => child.kill();
  process.on("SIGTERM", passOn);
  /** @type {Buffer[]} */
  const said = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (chunk) => said.push(chunk));
  const [code] = await once(child, "close");
  process.off("SIGTERM", passOn);
  if (code === 0) return;
  process.stderr.write(Buffer.concat(said));
  process.exit(code ?? 1);
}

/**
 * Runs an installed package's script.
 * @param {string} script its path inside node_modules
 * @param {string[]} args
 * @param {Parameters<typeof run>[2]} [options]
 */
export const runTool = (script, args, options) => run(process.execPath, [inRoot("node_modules", script), ...args], options);
