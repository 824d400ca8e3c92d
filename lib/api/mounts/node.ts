import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import type { ApiRequest, ApiResponse } from "../http";
import { bodyBuffer, cutShort } from "./body";

/** A class, so that the fast lane makes no closures for each request. */
export class NodeRequest implements ApiRequest {
  readonly method: string;
  readonly path: string;
  readonly query: string;
  readonly #message: IncomingMessage;

  constructor(message: IncomingMessage) {
    const target = message.url ?? "/";
    const mark = target.indexOf("?");
    this.method = message.method ?? "GET";
    this.path = mark < 0 ? target : target.slice(0, mark);
    this.query = mark < 0 ? "" : target.slice(mark + 1);
    this.#message = message;
  }

  header(name: string): string | undefined {
    const value = this.#message.headers[name];
    return typeof value === "string" ? value : undefined;
  }

  bytes(limit: number): Promise<Uint8Array> {
    const message = this.#message;
    return new Promise((resolve, reject) => {
      if (message.destroyed) throw cutShort();
      const body = bodyBuffer(limit, message.headers["content-length"]);
      // A small body has usually arrived by the time that the key has been checked.
      if (message.complete) {
        for (let chunk = message.read(); chunk !== null; chunk = message.read()) body.add(chunk);
        return resolve(body.bytes());
      }
      const add = (chunk: Buffer): void => {
        try {
          body.add(chunk);
        } catch (error) {
          // The rest flows on to nowhere, so that the client gets to read the refusal.
          message.off("data", add);
          reject(error);
        }
      };
      message.on("data", add).on("end", () => resolve(body.bytes()));
      message.on("close", () => message.readableEnded || reject(cutShort()));
    });
  }
}

/** A stream that fails breaks the connection, so that half an answer can't pass for a whole one. */
export function sendToNode(response: ServerResponse, { status, headers, body }: ApiResponse): Promise<void> | undefined {
  if (typeof body === "string") response.writeHead(status, { ...headers, "content-length": Buffer.byteLength(body) }).end(body);
  else if (body === null) response.writeHead(status, headers).end();
  else return pipeline(body, response.writeHead(status, headers));
}
