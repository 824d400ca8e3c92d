import { json, type Route } from "./http";

/** Ready means that the database answers and the policy is loaded. */
export const healthRoute: Route = {
  method: "GET",
  path: "/api/health",
  level: "public",
  fast: true,
  handle: (_request, { store }) => store.fresh().then(() => json({ status: "ok" }), () => json({ status: "unavailable" }, 503)),
};
