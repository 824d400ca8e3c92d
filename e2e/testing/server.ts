import { spawn, type SpawnOptions } from "node:child_process";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createDatabase } from "../../lib/store/testing/scratch-server";
import { apiAt } from "./api";
import { credentials } from "./credentials";

export const root = path.resolve(import.meta.dirname, "../..");

/** The built `grantbook` command, as the start of a command line. */
export const grantbook = [process.execPath, path.join(root, "dist/server/grantbook.js")];

export type Variables = Record<string, string | undefined>;
export type Process = ReturnType<typeof launch>;
export type Server = Awaited<ReturnType<typeof whenReady>>;

/** An empty database on the run's PostgreSQL. */
export const newDatabase = () => createDatabase(String(process.env.GRANTBOOK_TEST_POSTGRES));

/** The developer's variables, less those that could lead a test to their data or change how npm behaves. */
function cleanEnvironment(): Variables {
  const isOurs = /^(GRANTBOOK_|NEXTAUTH_|DATABASE_URL$|PORT$|HOST$|INIT_CWD$|FORCE_COLOR$|npm_(command|lifecycle|package|config_local))/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs.test(name)));
}

/** Starts a command in a process group of its own, and keeps what it prints. */
export function launch([command, ...args]: string[], env: Variables = {}, options: SpawnOptions = {}) {
  const child = spawn(String(command), args, { cwd: root, ...options, env: { ...cleanEnvironment(), ...env } as NodeJS.ProcessEnv, detached: true });
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) child[name]?.on("data", (chunk) => (printed[name] += chunk));
  let isRunning = true;
  const exited = new Promise<number | null>((resolve) => child.on("close", resolve)).finally(() => (isRunning = false));
  return {
    pid: Number(child.pid),
    printed,
    exited,
    isRunning: () => isRunning,
    /** Signals the whole group, as a terminal does, and gives the exit code. */
    stop(signal: NodeJS.Signals = "SIGTERM") {
      try {
        if (isRunning) process.kill(-Number(child.pid), signal);
      } catch {
        // It has just gone.
      }
      return exited;
    },
  };
}

/** Starts `grantbook serve` on a free port with the tests' credentials. It must be told where its data goes. */
export function launchServer(env: Variables, command = [...grantbook, "serve"], options: SpawnOptions = {}) {
  if (!env.DATABASE_URL && !env.GRANTBOOK_DATA_DIR && !options.cwd) throw new Error("Give DATABASE_URL or GRANTBOOK_DATA_DIR.");
  return launch(command, { PORT: "0", ...credentials, ...env }, options);
}

export async function whenReady(server: Process) {
  for (; server.isRunning(); await sleep(25)) {
    const url = /is ready at (?:\S+ \(listening at )?([^\s)]+)\)?\n/.exec(server.printed.stdout)?.[1];
    if (url) return { ...server, url, api: apiAt(url) };
  }
  throw new Error(`The server didn't start:\n${server.printed.stdout}${server.printed.stderr}`);
}

export const startServer = (...args: Parameters<typeof launchServer>) => whenReady(launchServer(...args));
