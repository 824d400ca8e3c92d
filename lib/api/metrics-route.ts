import type { Route } from "./http";

export const metricsRoute: Route = {
  method: "GET",
  path: "/api/metrics",
  level: "audit",
  fast: true,
  async handle({ runtime: { metrics }, snapshot }) {
    metrics.revision.set(snapshot.revision);
    return { status: 200, headers: { "content-type": metrics.registry.contentType }, body: await metrics.registry.metrics() };
  },
};
