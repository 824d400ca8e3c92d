import { Problem } from "../../base/problem";
import { dispatch } from "../dispatch";
import { createLog } from "../log";
import { getRuntime } from "../runtime";
import { notReady } from "./not-ready";
import { fromWebRequest, toWebResponse } from "./web";

/** The one Next route handler, for every path in the table of routes. */
export async function handle(request: Request): Promise<Response> {
  const runtime = await getRuntime().catch((error: unknown) => {
    createLog("error").error(error instanceof Problem ? error.message : error);
    return null;
  });
  return toWebResponse(runtime ? await dispatch(runtime, fromWebRequest(request)) : notReady("Grantbook couldn't start. Its log says why."));
}
