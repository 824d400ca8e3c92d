import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { addressOf, readConfig } from "../../api/config";
import { firstStart } from "../../api/first-start";
import { captureConsole } from "../../api/log";
import { createRuntime, shareRuntime } from "../../api/runtime";
import { readOidcConfig } from "../../auth/sign-in/oidc-config";
import { startEmbedded } from "../embedded/start";
import { buildConsole, openConsole } from "./console";
import { fastLane } from "./fast-lane";
import { listen } from "./listener";
import { stopSignal } from "./stop-signal";

const closeLimitMs = 8000;
const say = (line: string): void => console.log(line);

/** Runs the whole product until it is asked to stop. */
export async function serve(): Promise<void> {
  // V8 would see that cached holdings live long, and then make a who-can's passing ones in the old heap too, which is slow to collect.
  setFlagsFromString("--no-allocation-site-pretenuring");
  const stopping = stopSignal();
  const asked = readConfig();
  readOidcConfig(asked.env);
  // The port comes first, so that a taken one is reported before any slow step.
  const listener = await listen(asked.host, asked.port);
  const config = readConfig({ ...asked.env, PORT: String(listener.port) });
  const opened: (() => Promise<void>)[] = [];
  try {
    await buildConsole(stopping);
    if (!config.databaseUrl) {
      const embedded = await startEmbedded(config.dataDir, { say });
      opened.push(embedded.stop);
      config.databaseUrl = embedded.url;
    }
    stopping.throwIfAborted();
    say("Checking the database's tables, and loading the policy");
    const runtime = await createRuntime(config);
    // Closing waits on the database, which may be hung.
    opened.push(() => Promise.race([runtime.close(), sleep(closeLimitMs)]));
    shareRuntime(runtime);
    // Prisma loads its query compiler on first use, which would hold checks up for a quarter of a second.
    await runtime.database.prisma.user.findFirst({ select: { id: true } });
    const pages = await openConsole(config);
    stopping.throwIfAborted();
    const welcome = await firstStart(runtime, say);
    listener.serve(fastLane(runtime, pages));
    if (welcome) say(welcome);
    stopping.throwIfAborted();
    captureConsole(runtime.log);
    const address = addressOf(config.host, config.port);
    say(`Grantbook is ready at ${config.url}${address === config.url ? "" : ` (listening at ${address})`}`);
    await once(stopping, "abort");
    say("Stopping");
  } catch (error) {
    if (!stopping.aborted) throw error;
  } finally {
    await listener.drain();
    for (const close of opened.reverse()) await close();
  }
}
