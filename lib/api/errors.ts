import { errorObjects, type ErrorOptions } from "../jsonapi/errors";
import { isOutage, unavailable } from "../store/unavailable";
import { json, type ApiResponse } from "./http";
import type { Runtime } from "./runtime";

export function errorOptions({ log, config }: Runtime, requestId: string): ErrorOptions {
  return {
    log: (err, errorId) => log.error({ err, errorId, requestId }, "a request failed"),
    classify: (error) => (isOutage(error) ? unavailable(error) : null),
    showBreakdown: config.showBreakdowns,
  };
}

export function errorResponse(error: unknown, runtime: Runtime, requestId: string): ApiResponse {
  const { status, errors } = errorObjects(error, errorOptions(runtime, requestId));
  return json({ errors }, status);
}
