import { once } from "node:events";
import net from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { adminKey } from "../../e2e/testing/credentials";

// A lean HTTP/1.1 client, since whatever it costs is taken from the server's share of the machine. It talks only to loopback.

export function requestOf(path: string, body: unknown, key = adminKey): Buffer {
  const text = JSON.stringify(body);
  return Buffer.from(`POST ${path} HTTP/1.1\r\nhost: 127.0.0.1\r\nauthorization: Bearer ${key}\r\ncontent-type: application/json\r\ncontent-length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
}

interface Connection {
  /** Rejects unless the answer is a 200. */
  send(request: Buffer): Promise<void>;
  close(): void;
}

async function connect(url: string): Promise<Connection> {
  let waiting: { resolve(): void; reject(error: Error): void } | undefined;
  let left = 0;

  function take(size: number, buffer: Uint8Array): boolean {
    if (left === 0) {
      const text = (buffer as Buffer).toString("latin1", 0, Math.min(size, 600));
      if (!text.startsWith("HTTP/1.1 200")) waiting?.reject(new Error(text));
      left = text.indexOf("\r\n\r\n") + 4 + Number(/content-length: (\d+)/i.exec(text)?.[1]);
    }
    if ((left -= size) === 0) waiting?.resolve();
    return true;
  }

  const socket = net.connect({ host: "127.0.0.1", port: Number(new URL(url).port), noDelay: true, onread: { buffer: Buffer.alloc(65_536), callback: take } });
  await once(socket, "connect");
  socket.on("error", (error) => waiting?.reject(error)).on("close", () => waiting?.reject(new Error("The server closed the connection.")));
  return {
    send: (request) => new Promise((resolve, reject) => void ((waiting = { resolve, reject }), socket.write(request))),
    close: () => socket.destroy(),
  };
}

const connectAll = (url: string): Promise<Connection[]> => Promise.all(Array.from({ length: 32 }, () => connect(url)));

/** Answers a second, with each of 32 connections sending its next request as soon as it has an answer. */
export async function throughput(url: string, requests: readonly Buffer[], seconds: number): Promise<number> {
  const connections = await connectAll(url);
  const start = performance.now();
  let sent = 0;
  await Promise.all(connections.map(async ({ send, close }) => {
    while (performance.now() - start < seconds * 1000) await send(requests[sent++ % requests.length] as Buffer);
    close();
  }));
  return sent / ((performance.now() - start) / 1000);
}

/**
 * Sends 200 requests a second while `work` runs, whether or not earlier ones have been answered, and gives the seconds that each took.
 * As a service's pool does, it keeps connections open, and opens another when all are busy.
 */
export async function latenciesDuring(url: string, requests: readonly Buffer[], work: () => Promise<unknown>): Promise<number[]> {
  const idle = await connectAll(url);
  const pending: Promise<number>[] = [];

  async function ask(request: Buffer): Promise<number> {
    const start = performance.now();
    const connection = idle.shift() ?? (await connect(url));
    await connection.send(request);
    idle.push(connection);
    return (performance.now() - start) / 1000;
  }

  const working = work();
  let isDone = false;
  void working.catch(() => undefined).finally(() => (isDone = true));
  for (; !isDone; await sleep(5)) {
    const asked = ask(requests[pending.length % requests.length] as Buffer);
    asked.catch(() => undefined);
    pending.push(asked);
  }
  await working;
  return Promise.all(pending).finally(() => idle.forEach(({ close }) => close()));
}
