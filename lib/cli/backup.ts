import fs from "node:fs";
import { dump } from "../store/backup/dump";
import { readBackupFile, writeBackupFile } from "../store/backup/file";
import type { Summary } from "../store/backup/format";
import { restore } from "../store/backup/restore";
import { setupError } from "../store/setup-error";
import { resolved } from "./commands/files";
import { withDatabase } from "./with-database";

const describe = ({ revision, rows }: Summary): string => `revision ${revision} (${rows.toLocaleString("en")} rows)`;

export async function backUp(named: string | undefined, force: boolean): Promise<void> {
  const file = named ?? `grantbook-${new Date().toISOString().replace(/[-:]|\.\d+/g, "")}.jsonl.gz`;
  const existing = fs.statSync(resolved(file), { throwIfNoEntry: false });
  if (existing && !existing.isFile()) throw setupError(`${file} isn't a file. Name the file to write.`);
  if (existing && !force) throw setupError(`${file} already exists. Add --force to overwrite it.`);
  const summary = await withDatabase((database) => dump(database, (text) => writeBackupFile(resolved(file), text)));
  console.log(`Saved ${describe(summary)} to ${file}`);
}

export async function restoreFrom(file: string, replace: boolean): Promise<void> {
  if (!fs.existsSync(resolved(file))) throw setupError(`There is no file ${file}.`);
  const summary = await withDatabase((database) => restore(database, readBackupFile(resolved(file)), { replace }), { mayCreate: true });
  console.log(`Restored ${describe(summary)} from ${file}`);
}
