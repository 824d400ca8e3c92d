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
import { decode } from "../../policy/text/decode";
import type { Syntax } from "../../policy/text/document";
import { about, badInput, warn } from "./outcome";

/** `npm run grantbook` moves to the top of the checkout, but paths are meant from where it was typed. */
export const resolved = (file: string): string => path.resolve((process.env.npm_lifecycle_event === "grantbook" && process.env.INIT_CWD) || ".", file);

const causes: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "part of its path isn't a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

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

export function readText(file: string): string {
  const { text, notice } = finish(decode(readBytes(file)));
  if (notice !== null) warn(file, [{ code: "assumed_encoding", detail: notice }]);
  return text;
}

/** A file that was there stays whole until the new one is. */
async function replaceFile(place: string, chunks: AsyncIterable<string>): Promise<void> {
  const existing = fs.statSync(place, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) return pipeline(chunks, fs.createWriteStream(place));
  const target = existing ? fs.realpathSync(place) : place;
  const partial = `${target}.${process.pid}.partial`;
  if (!fs.existsSync(path.dirname(target))) fs.mkdirSync(path.dirname(target), { recursive: true });
  try {
    await pipeline(chunks, fs.createWriteStream(partial, { mode: existing?.mode }));
    fs.renameSync(partial, target);
  } finally {
    if (fs.existsSync(partial)) fs.rmSync(partial);
  }
}

export function writeFile(file: string, chunks: AsyncIterable<string>): Promise<void> {
  return replaceFile(resolved(file), chunks).catch((error: unknown) => {
    throw fileProblem("write", file, error);
  });
}

export const syntaxOf = (file: string): Syntax => (/\.json$/i.test(file) ? "json" : "yaml");

export function proposalIn(file: string, bytes: Uint8Array, options: Omit<ReadOptions, "syntax"> = {}): Proposal {
  return replacing(finish(readPolicyFile(bytes, { syntax: syntaxOf(file), ...options })));
}

/** The policy in a file, which must have no errors. */
export function loadPolicy(file: string): Promise<Snapshot> {
  const bytes = readBytes(file);
  return about(file, () => {
    const proposal = proposalIn(file, bytes);
    warn(file, proposal.notices);
    return finish(tryOut(Snapshot.empty, proposal)).after;
  });
}
