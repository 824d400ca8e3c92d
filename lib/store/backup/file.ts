import fs from "node:fs";
import { pipeline as pipe } from "node:stream";
import { pipeline } from "node:stream/promises";
import zlib from "node:zlib";
import { setupError } from "../setup-error";
import { damaged } from "./load";

/** The file appears whole or not at all, and only its owner can read it, since it holds password hashes and the sign-in secret. */
export async function writeBackupFile(file: string, text: AsyncIterable<string>): Promise<void> {
  const draft = `${file}.${process.pid}.partial`;
  try {
    await pipeline(text, zlib.createGzip({ level: 3 }), fs.createWriteStream(draft, { flags: "wx", mode: 0o600, flush: true }));
    fs.renameSync(draft, file);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    const { path, code, message } = error as NodeJS.ErrnoException;
    throw path !== undefined || code === "ENOSPC" ? setupError(`Can't write ${file}: ${message.split(",")[0]}.`) : error;
  }
}

/** The lines of a backup, gzipped or not. */
export async function* readBackupFile(file: string): AsyncIterableIterator<string> {
  try {
    const handle = await fs.promises.open(file);
    const { buffer } = await handle.read(Buffer.alloc(2), 0, 2, 0).catch((error) => handle.close().then(() => Promise.reject(error)));
    const bytes = handle.createReadStream({ start: 0 });
    const decoder = new TextDecoder("utf-8", { fatal: true });
    let rest = "";
    for await (const chunk of buffer.readUInt16BE() === 0x1f8b ? pipe(bytes, zlib.createGunzip(), () => undefined) : bytes) {
      const [first, ...others] = decoder.decode(chunk, { stream: true }).split("\n");
      const lines = [rest + first, ...others];
      rest = lines.pop() ?? "";
      yield* lines.filter((line) => line.trim() !== "");
    }
    if (rest.trim() !== "") yield rest;
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    throw syscall ? setupError(`Can't read ${file}: ${message.split(",")[0]}.`) : damaged(message);
  }
}
