import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { setupError } from "../../store/setup-error";
import { tryLock } from "../file-lock.js";
import { freePort } from "../free-port";
import { clusterIn, createCluster, hasCluster, readPostmaster, urlOf } from "./cluster";
import { launch, type Postmaster } from "./postmaster";
import { programsFor } from "./programs";

export interface EmbeddedDatabase {
  url: string;
  stop(): Promise<void>;
}

interface Options {
  /** Tests give up safety against power cuts for speed. */
  isDurable?: boolean;
  say?: (line: string) => void;
}

const throwaway = ["fsync=off", "full_page_writes=off", "max_connections=300"];

/** Starts a PostgreSQL on a free loopback port, with its files in `dataDir`. Only one process at a time may. */
export async function startEmbedded(dataDir: string, options: Options = {}): Promise<EmbeddedDatabase> {
  const release = lockFolder(dataDir);
  if (!release) throw setupError(`Another Grantbook is using ${dataDir}. Stop it, or set GRANTBOOK_DATA_DIR to another folder.`);
  return startLocked(dataDir, release, options);
}

/** The database in `dataDir`: a running server's if there is one, and otherwise started until `stop`. */
export async function borrowEmbedded(dataDir: string): Promise<EmbeddedDatabase> {
  const release = lockFolder(dataDir);
  if (release) return startLocked(dataDir, release, {});
  const running = readPostmaster(dataDir);
  if (!running?.isReady) throw setupError(`The Grantbook that uses ${dataDir} is starting or stopping. Try again in a moment.`);
  return { url: urlOf(dataDir, running.port), stop: async () => undefined };
}

function lockFolder(dataDir: string): (() => void) | null {
  try {
    const isNew = fs.mkdirSync(dataDir, { recursive: true, mode: 0o700 }) !== undefined;
    if (isNew) fs.writeFileSync(path.join(dataDir, ".gitignore"), "*\n");
    fs.accessSync(dataDir, fs.constants.W_OK);
    return tryLock(path.join(dataDir, "lock"));
  } catch (error) {
    throw setupError(`GRANTBOOK_DATA_DIR must be a folder that this user can write to (${(error as Error).message}).`);
  }
}

async function startLocked(dataDir: string, release: () => void, { isDurable = true, say }: Options): Promise<EmbeddedDatabase> {
  let copy: string | null = null;
  const tidy = (): void => {
    if (copy) fs.rmSync(copy, { recursive: true, force: true });
    release();
  };
  try {
    say?.(`${hasCluster(dataDir) ? "Starting" : "Creating"} the embedded PostgreSQL in ${dataDir}`);
    if (!hasCluster(dataDir)) await createCluster(dataDir, isDurable);
    const programs = programsFor(clusterIn(dataDir));
    copy = programs.copy;
    const port = await freePort();
    const url = urlOf(dataDir, port);
    const stop = await keepRunning(() => launch(dataDir, programs, port, isDurable ? [] : throwaway), say);
    let stopping: Promise<void> | undefined;
    return { url, stop: () => (stopping ??= stop().finally(tidy)) };
  } catch (error) {
    tidy();
    throw error;
  }
}

/** Starts the server again whenever it dies, until the returned function is called. */
async function keepRunning(start: () => Promise<Postmaster>, say: Options["say"]): Promise<() => Promise<void>> {
  let isWanted = true;
  // The backends of a server that was killed hold its shared memory for a moment, and until they go no other can start.
  const startPatiently = (tries: number): Promise<Postmaster> =>
    start().catch((error: Error) => {
      if (tries === 0 || !error.message.includes("shared memory block")) throw error;
      return sleep(250).then(() => startPatiently(tries - 1));
    });
  let current = await startPatiently(40);
  const watching = (async () => {
    for (await current.exited; isWanted; await current.exited) {
      say?.("The embedded PostgreSQL has stopped; starting it again");
      await sleep(1000);
      current = await startPatiently(40).catch((error: Error) => (say?.(error.message), current));
      if (!isWanted) await current.stop();
    }
  })();
  return async () => {
    isWanted = false;
    await Promise.all([current.stop(), watching]);
  };
}
