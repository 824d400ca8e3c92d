import { randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { setupError } from "../../store/setup-error";
import { programsFor, type Programs } from "./programs";

export const clusterIn = (dataDir: string): string => path.join(dataDir, "postgres");
const passwordFileIn = (dataDir: string): string => path.join(dataDir, "postgres-password");

export const hasCluster = (dataDir: string): boolean => fs.existsSync(clusterIn(dataDir));

export function urlOf(dataDir: string, port: number): string {
  return `postgres://grantbook:${fs.readFileSync(passwordFileIn(dataDir), "utf8").trim()}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

/** What PostgreSQL's own lock file says of the server that made it, which may since have died. */
export function readPostmaster(dataDir: string): { pid: number; port: number; isReady: boolean } | null {
  try {
    const lines = fs.readFileSync(path.join(clusterIn(dataDir), "postmaster.pid"), "utf8").split("\n");
    return { pid: Number(lines[0]), port: Number(lines[3]), isReady: lines[7]?.trim() === "ready" };
  } catch {
    return null;
  }
}

/** Builds the cluster under another name, so that a crash halfway leaves nothing that looks like a database. */
export async function createCluster(dataDir: string, isDurable: boolean): Promise<void> {
  for (const name of fs.readdirSync(dataDir).filter((entry) => entry.startsWith("postgres-draft-"))) {
    fs.rmSync(path.join(dataDir, name), { recursive: true, force: true, maxRetries: 10 });
  }
  const draft = fs.mkdtempSync(path.join(dataDir, "postgres-draft-"));
  const programs = programsFor(draft);
  try {
    const locale = ["--encoding=UTF8", "--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8"];
    await run(programs, "initdb", ["--username=grantbook", "--auth=reject", ...locale, ...(isDurable ? [] : ["--no-sync"])]);
    const password = randomBytes(24).toString("hex");
    fs.writeFileSync(passwordFileIn(dataDir), password, { mode: 0o600, flush: true });
    fs.writeFileSync(path.join(draft, "pg_hba.conf"), "host all grantbook 127.0.0.1/32 scram-sha-256\n", { flush: true });
    await run(programs, "postgres", ["--single", "-c", "exit_on_error=on", "postgres"], `ALTER ROLE grantbook PASSWORD '${password}'\n`);
    fs.renameSync(draft, clusterIn(dataDir));
  } finally {
    if (programs.copy) fs.rmSync(programs.copy, { recursive: true, force: true });
  }
}

async function run(programs: Programs, program: "initdb" | "postgres", args: string[], input?: string): Promise<void> {
  const child = programs.spawn(program, args, [input ? "pipe" : "ignore", "ignore", "pipe"]);
  child.stdin?.on("error", () => undefined).end(input);
  const [[code], complaint] = await Promise.all([once(child, "close"), child.stderr ? text(child.stderr) : ""]);
  if (code !== 0) throw setupError(`The embedded PostgreSQL couldn't be set up: ${complaint.trim().split("\n")[0]}`);
}
