import type { RequestListener } from "node:http";
import { dispatch, isFast } from "../../api/dispatch";
import { NodeRequest, sendToNode } from "../../api/mounts/node";
import type { Runtime } from "../../api/runtime";

/** Answers the routes that are marked fast, and hands every other request on. */
export function fastLane(runtime: Runtime, otherwise: RequestListener): RequestListener {
  return async (message, response) => {
    const request = new NodeRequest(message);
    try {
      if (!isFast(request.path)) return await otherwise(message, response);
      const streaming = sendToNode(response, await dispatch(runtime, request));
      if (streaming) await streaming;
    } catch (error) {
      const hasClientLeft = (error as NodeJS.ErrnoException).code === "ERR_STREAM_PREMATURE_CLOSE";
      if (!hasClientLeft) runtime.log.error({ err: error, method: request.method, path: request.path }, "couldn't send an answer");
      response.destroy();
    }
  };
}
