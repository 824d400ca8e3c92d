import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Database } from "../store/database";

export interface Metrics {
  /** A feature registers its own metrics here. */
  registry: Registry;
  requests: Histogram<"route" | "status">;
  revision: Gauge;
}

const buckets = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30];

export function createMetrics({ pool }: Database): Metrics {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 100 });
  new Gauge({
    name: "grantbook_database_connections",
    help: "The pool's connections by state, and the queries that are waiting for one.",
    labelNames: ["state"],
    registers,
    collect() {
      this.set({ state: "busy" }, pool.totalCount - pool.idleCount);
      this.set({ state: "idle" }, pool.idleCount);
      this.set({ state: "waiting" }, pool.waitingCount);
    },
  });
  return {
    registry,
    requests: new Histogram({
      name: "grantbook_request_duration_seconds",
      help: "The time taken to answer an API request.",
      labelNames: ["route", "status"],
      buckets,
      registers,
    }),
    revision: new Gauge({ name: "grantbook_policy_revision", help: "The policy revision that this process serves.", registers }),
  };
}
