import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { setupError } from "../../store/setup-error";
import { clusterIn, readPostmaster, urlOf } from "./cluster";
import type { Programs } from "./programs";

/** One run of the PostgreSQL server. */
export interface Postmaster {
  exited: Promise<unknown>;
  stop(): Promise<void>;
}

/** Resolves once the server takes connections, which after a crash is when it has replayed its log. */
export async function launch(dataDir: string, programs: Programs, port: number, settings: string[]): Promise<Postmaster> {
  await clearLeftovers(dataDir, programs);
  const logFile = path.join(dataDir, "postgres.log");
  const log = fs.openSync(logFile, "w", 0o600);
  const all = [`port=${port}`, "listen_addresses=127.0.0.1", "unix_socket_directories=", "log_checkpoints=off", ...settings];
  const child = programs.spawn("postgres", all.flatMap((setting) => ["-c", setting]), ["ignore", log, log]);
  fs.closeSync(log);
  await once(child, "spawn");
  const exited = once(child, "exit").finally(stopIfOrphaned(Number(child.pid), programs.copy));

  const isRunning = (): boolean => child.exitCode === null && child.signalCode === null;
  while (isRunning() && !readPostmaster(dataDir)?.isReady) await sleep(20);
  if (!isRunning()) {
    const lines = fs.readFileSync(logFile, "utf8").trim().split("\n");
    const cause = lines.find((line) => /FATAL|PANIC/.test(line)) ?? lines.at(-1) ?? "";
    throw setupError(`The embedded PostgreSQL didn't start: ${cause.replace(/^.*(FATAL|PANIC): +/, "")}. See ${logFile}.`);
  }
  return { exited, stop: async () => void (await Promise.all([isRunning() && requestStop(programs), exited])) };
}

const requestStop = (programs: Programs): Promise<unknown> => once(programs.spawn("pg_ctl", ["stop", "-m", "fast", "-W"], "ignore"), "exit");

/** A shell waits on a pipe from this process, and stops PostgreSQL when the pipe closes, however this process ended. */
function stopIfOrphaned(pid: number, copy: string | null): () => void {
  if (process.platform === "win32") return () => undefined;
  const script = 'read line; kill -INT "$0"; [ -z "$1" ] || rm -rf "$1"';
  const watcher = spawn("/bin/sh", ["-c", script, String(pid), copy ?? ""], { detached: true, stdio: ["pipe", "ignore", "ignore"] });
  watcher.on("error", () => undefined);
  return () => void watcher.kill("SIGKILL");
}

/** The caller holds the data folder's lock, so a server that still answers is an orphan, and a silent one's process id means nothing. */
async function clearLeftovers(dataDir: string, programs: Programs): Promise<void> {
  for (let tries = 0; tries < 600; tries++) {
    const previous = readPostmaster(dataDir);
    const state = previous?.port ? await probe(urlOf(dataDir, previous.port)) : "gone";
    if (state === "gone") return fs.rmSync(path.join(clusterIn(dataDir), "postmaster.pid"), { force: true });
    if (state === "serving") await requestStop(programs);
    await sleep(100);
  }
  throw setupError(`An earlier PostgreSQL (process ${readPostmaster(dataDir)?.pid}) is still using ${dataDir}. Stop it, and start again.`);
}

async function probe(url: string): Promise<"serving" | "busy" | "gone"> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
  client.on("error", () => undefined);
  try {
    await client.connect();
    return "serving";
  } catch (error) {
    // 57P03 is starting up or shutting down, and 53300 is too many connections.
    return error instanceof pg.DatabaseError && ["57P03", "53300"].includes(error.code ?? "") ? "busy" : "gone";
  } finally {
    await client.end();
  }
}
