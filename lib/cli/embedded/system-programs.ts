import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

export interface Account {
  uid: number;
  gid: number;
}

/** A data folder opens in any build of one major version, and in no other. */
const major = 17;

/** Debian keeps the server off `PATH`. */
const usualFolders = (): string[] => [...(process.env.PATH ?? "").split(path.delimiter), `/usr/lib/postgresql/${major}/bin`];

/** The first folder that has a whole PostgreSQL of the right version, which `account` can run. */
export function systemPrograms(account?: Account, folders = usualFolders()): string | undefined {
  return folders.find((folder) => {
    if (!path.isAbsolute(folder) || !["postgres", "initdb", "pg_ctl"].every((name) => fs.existsSync(path.join(folder, name)))) return false;
    const { status, stdout } = spawnSync(path.join(folder, "postgres"), ["-V"], { ...account, encoding: "utf8", timeout: 10_000 });
    return status === 0 && stdout.startsWith(`postgres (PostgreSQL) ${major}.`);
  });
}
