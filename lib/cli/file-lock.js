// Plain JavaScript, because the install and build scripts use it before there is a compiler.
import { spawnSync } from "node:child_process";
import fs from "node:fs";

/** The flag that makes `open` itself take an exclusive lock. Linux has none. */
const exclusiveFlag = process.platform === "win32" ? 0x10000000 : process.platform === "linux" ? 0 : 0x20 | fs.constants.O_NONBLOCK;

/**
 * Takes the operating system's lock on a file. It ends with the process, so a crash leaves nothing to clean up.
 * @param {string} file
 * @returns {(() => void) | null} what releases the lock, or null if it is held already
 */
export function tryLock(file) {
  let descriptor;
  try {
    descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_CREAT | exclusiveFlag, 0o644);
  } catch (error) {
    if (["EAGAIN", "EBUSY"].includes(/** @type {NodeJS.ErrnoException} */ (error).code ?? "")) return null;
    throw error;
  }
  const release = () => fs.closeSync(descriptor);
  if (exclusiveFlag) return release;

  // The lock belongs to the open file, which this process keeps after the command has gone.
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/bin:/bin` };
  const { status, error } = spawnSync("flock", ["-n", "3"], { env, stdio: ["ignore", "ignore", "ignore", descriptor] });
  if (status === 0) return release;
  release();
  if (status === 1) return null;
  throw new Error(`Can't lock ${file}: the flock command ${error ? "is missing (it is part of util-linux)" : "failed"}.`);
}
