import { once } from "node:events";
import http, { type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { sendToNode } from "../../api/mounts/node";
import { notReady } from "../../api/mounts/not-ready";
import { setupError } from "../../store/setup-error";

export interface Listener {
  port: number;
  /** Until this is called, every answer is a 503. */
  serve(handler: RequestListener): void;
  /** Takes no more connections, and waits for the requests in hand. */
  drain(): Promise<void>;
}

const drainLimitMs = 20_000;

export async function listen(host: string, port: number): Promise<Listener> {
  let current: RequestListener = (_message, response) => void sendToNode(response, notReady("Grantbook is starting."));
  // Longer than a load balancer's usual minute, so that it never sends on a connection that this side is closing.
  const server = http.createServer({ keepAliveTimeout: 75_000 }, (message, response) => current(message, response));
  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    throw setupError(explain(error, host, port));
  });

  return {
    port: (server.address() as AddressInfo).port,
    serve: (handler) => void (current = handler),
    async drain() {
      server.prependListener("request", (_message, response) => (response.shouldKeepAlive = false));
      const sweep = setInterval(() => server.closeIdleConnections(), 100);
      const deadline = setTimeout(() => server.closeAllConnections(), drainLimitMs);
      await once(server.close(), "close");
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}

function explain({ code, message }: NodeJS.ErrnoException, host: string, port: number): string {
  if (code === "EADDRINUSE") return `Port ${port} is already in use on ${host}. Stop what is using it, or set PORT to another.`;
  if (code === "EACCES") return `This user may not listen on port ${port}. Set PORT to 1024 or more.`;
  return `HOST must be an address of this machine: can't listen on ${host} (${code ?? message}).`;
}
