// `next dev`, with the embedded database unless DATABASE_URL names another.
// With --scratch, the database is a temporary one and the credentials are those of the browser tests.
import { spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { credentials } from "../e2e/testing/credentials";
import { addressOf, readConfig } from "../lib/api/config";
import { Problem } from "../lib/base/problem";
import { startEmbedded } from "../lib/cli/embedded/start";
import { stopSignal } from "../lib/cli/server/stop-signal";
import { startScratchServer } from "../lib/store/testing/scratch-server";

async function develop(isScratch: boolean): Promise<void> {
  const stopping = stopSignal();
  if (isScratch) Object.assign(process.env, credentials, { DATABASE_URL: "" });
  const { host, port, databaseUrl, dataDir, sample } = readConfig();
  const embedded = databaseUrl ? null : await (isScratch ? startScratchServer() : startEmbedded(dataDir, { say: console.log }));
  const env = { ...process.env, DATABASE_URL: databaseUrl ?? embedded?.url, GRANTBOOK_SAMPLE: sample ? "1" : "0" };
  const args = ["node_modules/next/dist/bin/next", "dev", "--hostname", host, "--port", String(port)];
  const next = spawn(process.execPath, args, { env, stdio: "inherit", signal: stopping }).on("error", () => undefined);
  void wake(`${addressOf(host, port)}/api/health`);
  const code = await new Promise<number | null>((resolve) => next.on("close", resolve));
  await embedded?.stop();
  process.exit(code ?? 0);
}

/** Next opens the runtime on the first request, and a first start prints its credentials then. */
async function wake(url: string): Promise<void> {
  while (!(await fetch(url).catch(() => null))) await sleep(250);
}

await develop(process.argv.includes("--scratch")).catch((error: unknown) => {
  console.error(error instanceof Problem ? error.message : error);
  process.exit(1);
});
