import { authzenRoutes } from "./authzen/routes";
import { healthRoute } from "./health";
import type { Route } from "./http";
import { metricsRoute } from "./metrics-route";
import { openApiRoute } from "./openapi/route";
import { policyRoutes } from "./policy-routes";
import { auditRoutes } from "./reports/routes";
import { holdingsRoute } from "./resolver/holdings";
import { resolverRoutes } from "./resolver/routes";
import { v1Routes } from "./v1/routes";

/** Every route of the API. Next's route handlers and the fast lane both serve this one table. */
export const routes: readonly Route[] = [
  healthRoute,
  metricsRoute,
  openApiRoute,
  ...resolverRoutes,
  holdingsRoute,
  ...authzenRoutes,
  ...policyRoutes,
  ...auditRoutes,
  ...v1Routes,
];
