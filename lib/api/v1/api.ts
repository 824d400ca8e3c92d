import type { Api } from "../../jsonapi/api";
import { errorOptions } from "../errors";
import type { Runtime } from "../runtime";
import type { Context } from "./context";
import { policyStorage } from "./policy-storage";
import { types } from "./types";

export const namespace = "/api/v1";

/** The API as this process's settings shape it. */
export function v1Api(runtime: Runtime, requestId: string): Api<Context> {
  const { url, memberNames, jsonApiLinks } = runtime.config;
  return {
    host: url,
    namespace,
    resources: types,
    storage: policyStorage,
    names: memberNames,
    removeLinks: !jsonApiLinks,
    describedBy: `${url}/api/openapi.json`,
    meta: ({ revision }) => ({ revision }),
    errors: {
      ...errorOptions(runtime, requestId),
      // Clients such as kitsu keep the errors and drop the headers, and this is what finds the request in the log.
      transform: (error) => ({ ...error, meta: { ...error.meta, requestId } }),
    },
  };
}
