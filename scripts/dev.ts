// `next dev`, with the embedded database unless DATABASE_URL names another.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { addressOf, readConfig } from "../lib/api/config";
import { Problem } from "../lib/base/problem";
import { startEmbedded } from "../lib/cli/embedded/start";

async function develop(): Promise<void> {
  const { host, port, databaseUrl, dataDir, sample } = readConfig();
  const embedded = databaseUrl ? null : await startEmbedded(dataDir, { say: console.log });
  const env = { ...process.env, DATABASE_URL: databaseUrl ?? embedded?.url, GRANTBOOK_SAMPLE: sample ? "1" : "0" };
  const next = spawn(process.execPath, ["node_modules/next/dist/bin/next", "dev", "-H", host, "-p", String(port)], { env, stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => next.kill("SIGTERM"));
  void wake(`${addressOf(host, port)}/api/health`);
  const [code] = await once(next, "exit");
  await embedded?.stop();
  process.exit(Number(code));
}

/** Next opens the runtime on the first request, and a first start prints its credentials then. */
async function wake(url: string): Promise<void> {
  while (!(await fetch(url).catch(() => null))) await sleep(250);
}

await develop().catch((error: unknown) => {
  console.error(error instanceof Problem ? error.message : error);
  process.exit(1);
});
