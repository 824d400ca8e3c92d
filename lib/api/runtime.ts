import type { Logger } from "pino";
import { openKeyring, type Keyring } from "../auth/keyring";
import { connect } from "../store/connect";
import { openDatabase, type Database } from "../store/database";
import { openPastPolicies, type PastPolicies } from "../store/history/past";
import { migrate } from "../store/migrate";
import { setupError } from "../store/setup-error";
import { openStore, type Store } from "../store/store";
import { readConfig, type Config } from "./config";
import { openDecisionLog, type DecisionLog } from "./decisions/log";
import { firstStart } from "./first-start";
import { createLog } from "./log";
import { createMetrics, type Metrics } from "./metrics";

/** Everything that a process holds. The server's bundle and Next's share one. */
export interface Runtime {
  config: Config;
  database: Database;
  store: Store;
  past: PastPolicies;
  decisions: DecisionLog;
  keys: Keyring;
  log: Logger;
  metrics: Metrics;
  close(): Promise<void>;
}

/** Writes go in batches and searches have shorter limits, so only a lost connection or a long wait for a lock takes this long. */
const queryLimitMs = 60_000;

/** Connects, migrates, and loads the policy. */
export async function createRuntime(config: Config, log = createLog(config.logLevel)): Promise<Runtime> {
  if (!config.databaseUrl) throw setupError("Next on its own needs DATABASE_URL. For the embedded database, use `npm start` or `npm run dev`.");
  const unhurried = await connect(config.databaseUrl);
  const migrations = await migrate(unhurried).finally(unhurried.close);
  if (migrations.length > 0) log.debug({ migrations }, "migrated the database");
  const database = openDatabase(config.databaseUrl, queryLimitMs);
  try {
    const store = openStore(database);
    await store.fresh();
    const metrics = createMetrics(database);
    const decisions = await openDecisionLog(database, log, metrics.registry);
    const keys = openKeyring(database, config.adminKey);
    const close = (): Promise<void> => Promise.all([decisions.close(), keys.close(), store.close()]).then(() => undefined).finally(database.close);
    let closing: Promise<void> | undefined;
    return { config, database, store, past: openPastPolicies(database.pool), decisions, keys, log, metrics, close: () => (closing ??= close()) };
  } catch (error) {
    await database.close();
    throw error;
  }
}

const shared = globalThis as { grantbookRuntime?: Promise<Runtime> };

/** Makes `runtime` the one that `getRuntime` gives in this process. */
export function shareRuntime(runtime: Runtime): void {
  shared.grantbookRuntime = Promise.resolve(runtime);
}

/** The process's runtime. Where Next runs on its own, the first call opens it, and a failure is tried again by the next call. */
export function getRuntime(): Promise<Runtime> {
  return (shared.grantbookRuntime ??= openFromEnvironment().catch((error: unknown) => {
    shared.grantbookRuntime = undefined;
    throw error;
  }));
}

async function openFromEnvironment(): Promise<Runtime> {
  const runtime = await createRuntime(readConfig());
  try {
    const welcome = await firstStart(runtime, console.log);
    if (welcome) console.log(welcome);
    return runtime;
  } catch (error) {
    await runtime.close();
    throw error;
  }
}
