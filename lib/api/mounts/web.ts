import { Problem } from "../../base/problem";
import type { ApiRequest, ApiResponse } from "../http";
import { bodyBuffer, cutShort } from "./body";

export function fromWebRequest(request: Request): ApiRequest {
  const { pathname, search } = new URL(request.url);
  return {
    method: request.method,
    path: pathname,
    query: search.slice(1),
    header: (name) => request.headers.get(name) ?? undefined,
    async bytes(limit) {
      const body = bodyBuffer(limit, request.headers.get("content-length") ?? undefined);
      try {
        for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) body.add(chunk);
      } catch (error) {
        // Cancelling would break the connection. The rest flows on to nowhere, so that the client gets to read the refusal.
        request.body?.pipeTo(new WritableStream()).catch(() => undefined);
        throw error instanceof Problem ? error : cutShort();
      }
      return body.bytes();
    },
  };
}

export function toWebResponse({ status, headers, body }: ApiResponse): Response {
  return new Response(body === null || typeof body === "string" ? body : streamOf(body), { status, headers });
}

function streamOf(parts: AsyncIterable<string>): ReadableStream<Uint8Array> {
  const iterator = parts[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const part = await iterator.next();
      if (part.done) controller.close();
      else controller.enqueue(Buffer.from(part.value));
    },
    cancel: async () => void (await iterator.return?.()),
  });
}
