import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import { Counter, Gauge, type Registry } from "prom-client";
import { lockEvents, recordEvent } from "../../auth/events/chain";
import { differenceIn } from "../../auth/events/event";
import { authorOf } from "../../auth/levels";
import type { Database } from "../../store/database";
import type { Decision, Endpoint } from "../../store/decisions/entry";
import { findDecisions } from "../../store/decisions/find";
import { pruneDecisions } from "../../store/decisions/prune";
import { readLogSettings, writeLogSettings, type LogSettings } from "../../store/decisions/settings";
import { timeOfTrace } from "../../store/decisions/trace-id";
import { DecisionWriter, writeDelayMs } from "../../store/decisions/writer";
import type { Call } from "../http";
import { Recorder } from "./recorder";

export interface DecisionLog {
  /** Call it before deciding, and decide by the recorder's `now`. While the buffer is full it waits, and in the end throws a 503. */
  begin(call: Pick<Call, "caller" | "requestId" | "snapshot">, endpoint: Endpoint): Promise<Recorder>;
  /** Writes this process's waiting entries, so that a read which follows sees them. */
  flush(): Promise<void>;
  /** The entries that exist among `ids`, including one that another replica has only just made. */
  find(ids: readonly string[]): Promise<Decision[]>;
  /** Holds here at once, and on other replicas within seconds. */
  configure(settings: LogSettings, author: string): Promise<void>;
  close(): Promise<void>;
}

const settingsIntervalMs = 5000;
const pruneIntervalMs = 10 * 60_000;
const inFlightMs = 10 * writeDelayMs;
const dayMs = 86_400_000;

export async function openDecisionLog(database: Database, log: Logger, registry: Registry): Promise<DecisionLog> {
  let { mode } = await readLogSettings(database.pool);
  const writer = new DecisionWriter(database.pool, { onFailure: (err, waiting) => log.error({ err, waiting }, "can't write the decision log; will keep trying") });
  registerMetrics(registry, writer);

  const closing = new AbortController();
  let configured = 0;
  let pruning: Promise<void> | undefined;

  async function followSettings(): Promise<void> {
    const before = configured;
    const stored = await readLogSettings(database.pool).catch(() => null);
    if (stored && before === configured) mode = stored.mode;
  }

  function prune(): void {
    pruning ??= readLogSettings(database.pool)
      .then(({ retentionDays }) => pruneDecisions(database, new Date(Date.now() - retentionDays * dayMs), closing.signal))
      .then((entries) => log.debug({ entries }, "pruned the decision log"), (err: unknown) => log.warn({ err }, "can't prune the decision log"))
      .finally(() => (pruning = undefined));
  }

  /** Readers are better served by what is already there than by waiting on a write that is stuck. */
  async function flush(): Promise<void> {
    await Promise.race([writer.flush(), sleep(inFlightMs, null, { ref: false })]);
  }

  const timers = [setInterval(followSettings, settingsIntervalMs).unref(), setInterval(prune, pruneIntervalMs).unref()];
  prune();

  return {
    async begin({ caller, requestId, snapshot }, endpoint) {
      if (writer.full && mode !== "off") await writer.room();
      return new Recorder(writer, mode, snapshot.model, { at: Date.now(), revision: snapshot.revision, endpoint, caller: authorOf(caller), requestId });
    },
    flush,
    async find(ids) {
      await flush();
      for (const deadline = Date.now() + inFlightMs; ; await sleep(writeDelayMs / 2)) {
        const found = await findDecisions(database.pool, ids);
        const isAwaited = (id: string): boolean => Math.abs(Date.now() - (timeOfTrace(id) ?? 0)) < inFlightMs && !found.some((entry) => entry.id === id);
        if (Date.now() > deadline || !ids.some(isAwaited)) return found;
      }
    },
    async configure(settings, author) {
      await database.transaction(async (connection) => {
        await lockEvents(connection);
        const detail = differenceIn(await readLogSettings(connection), settings, ["mode", "retentionDays"]);
        if (!detail) return;
        await writeLogSettings(connection, settings);
        await recordEvent(connection, { type: "settings_changed", author, subject: "decision log", detail });
      });
      configured++;
      mode = settings.mode;
    },
    async close() {
      timers.forEach(clearInterval);
      closing.abort();
      const [lost] = await Promise.all([writer.close(), pruning]);
      if (lost > 0) log.error({ lost }, "stopped with decisions that couldn't be written");
    },
  };
}

function registerMetrics(registry: Registry, writer: DecisionWriter): void {
  new Counter({
    name: "grantbook_decision_log_written_total",
    help: "The entries that this process has written to the decision log.",
    registers: [registry],
    collect() {
      this.reset();
      this.inc(writer.counts.written);
    },
  });
  new Gauge({
    name: "grantbook_decision_log_waiting",
    help: "The entries that are still in memory, and that a crash would lose.",
    registers: [registry],
    collect() {
      this.set(writer.counts.waiting);
    },
  });
}
