import fs from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { limits } from "../../base/limits";
import type { Problem } from "../../base/problem";
import { finish } from "../../base/work";
import { replacing } from "../../policy/file/load";
import { readPolicyFile, type ReadOptions } from "../../policy/file/read";
import { tryOut, type Proposal } from "../../policy/proposal";
import { Snapshot } from "../../policy/snapshot";
import type { Syntax } from "../../policy/text/document";
import { about, badInput } from "./outcome";

/** `npm run grantbook` moves to the top of the checkout, but paths are meant from where it was typed. */
export const resolved = (file: string): string => path.resolve((process.env.npm_lifecycle_event === "grantbook" && process.env.INIT_CWD) || ".", file);

const causes: Record<string, string> = { ENOENT: "there is no such file or folder", EISDIR: "it is a folder", EACCES: "permission is denied", ENOSPC: "the disk is full" };

export function fileProblem(verb: string, file: string, error: unknown): Problem {
  const { code, message } = error as NodeJS.ErrnoException;
  return badInput(`Can't ${verb} ${file}: ${causes[code ?? ""] ?? message}.`, "unusable_file");
}

/** `-` is standard input. */
export function readBytes(file: string): Buffer {
  try {
    if (file !== "-" && fs.statSync(resolved(file)).size > limits.policyBytes) throw new Error("it is over the limit of 256 MB");
    return fs.readFileSync(file === "-" ? 0 : resolved(file));
  } catch (error) {
    throw fileProblem("read", file, error);
  }
}

/** A file that was there stays whole until the new one is. */
export async function writeFile(file: string, chunks: AsyncIterable<string>): Promise<void> {
  const existing = fs.statSync(resolved(file), { throwIfNoEntry: false });
  const target = existing?.isFile() ? fs.realpathSync(resolved(file)) : resolved(file);
  const partial = existing && !existing.isFile() ? target : `${target}.${process.pid}.partial`;
  try {
    await pipeline(chunks, fs.createWriteStream(partial, { mode: existing?.mode }));
    if (partial !== target) fs.renameSync(partial, target);
  } catch (error) {
    if (partial !== target) fs.rmSync(partial, { force: true });
    throw fileProblem("write", file, error);
  }
}

export const syntaxOf = (file: string): Syntax => (/\.json$/i.test(file) ? "json" : "yaml");

export function proposalIn(file: string, bytes: Uint8Array, options: Omit<ReadOptions, "syntax"> = {}): Proposal {
  return replacing(finish(readPolicyFile(bytes, { syntax: syntaxOf(file), ...options })));
}

/** The policy in a file, which must have no errors. */
export function loadPolicy(file: string): Promise<Snapshot> {
  const bytes = readBytes(file);
  return about(file, () => finish(tryOut(Snapshot.empty, proposalIn(file, bytes))).after);
}
