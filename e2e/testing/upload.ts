import { once } from "node:events";
import http from "node:http";
import { text } from "node:stream/consumers";
import { adminKey } from "./credentials";

const megabyte = Buffer.alloc(2 ** 20, " ");

/** Streams up to `megabytes` of spaces with no declared length, stopping once it is answered. With 0, it sends only the headers. */
export async function upload(url: string, method: string, megabytes: number, headers: Record<string, string> = {}) {
  const all = { authorization: `Bearer ${adminKey}`, "content-type": "application/json", ...headers };
  const request = http.request(url, { method, headers: all, agent: new http.Agent({ keepAlive: true }) });
  let isAnswered = false;
  const answered = once(request, "response").finally(() => (isAnswered = true));
  request.flushHeaders();
  let sent = 0;
  for (; sent < megabytes && !isAnswered; sent++) await Promise.race([new Promise((resolve) => request.write(megabyte, resolve)), answered]);
  if (megabytes > 0 && !isAnswered) request.end();
  const [response] = await answered;
  const body = await text(response);
  request.on("error", () => undefined).destroy();
  return { status: response.statusCode, body, sent };
}
