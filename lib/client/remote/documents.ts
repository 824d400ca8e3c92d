import type { Fields } from "../../base/json";
import { GrantbookError } from "../errors";
import { badAnswer, type CallOptions, type Exchange, type Transport } from "./transport";

export interface WriteOptions extends CallOptions {
  /** Why, for the history. */
  reason?: string | undefined;
}

export interface ResourceObject {
  type: string;
  id: string;
  attributes: Fields;
  relationships?: Record<string, { data?: { type: string; id: string } | null } | undefined>;
}

const mediaType = "application/vnd.api+json";

/** As one step of a path, where `.` and `..` would lead to another. */
export function step(id: string): string {
  if (typeof id !== "string" || /^\.{0,2}$/.test(id)) throw new GrantbookError("invalid_request", `${JSON.stringify(id)} isn't an id.`);
  return encodeURIComponent(id);
}

/** As much of JSON:API as the client speaks. Paths are below /api/v1. */
export class Documents {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  async get(path: string, options?: CallOptions): Promise<ResourceObject> {
    return (await this.#send({ ...options, method: "GET", path })).data as ResourceObject;
  }

  /** Of a `next` link only the query is used, so the key goes to no other address. */
  async *list(path: string, parameters: Record<string, string>, options?: CallOptions): AsyncGenerator<ResourceObject> {
    for (let query: string | null = `?${new URLSearchParams({ ...parameters, "page[size]": "1000" })}`; query !== null; ) {
      const { data, links } = (await this.#send({ ...options, method: "GET", path: path + query })) as { data: ResourceObject[]; links?: { next?: string | null } };
      yield* data;
      query = links?.next ? new URL(links.next).search : null;
    }
  }

  async write(method: "POST" | "PATCH", path: string, data: object, { reason, ...options }: WriteOptions = {}): Promise<ResourceObject> {
    return (await this.#send({ ...options, method, path, body: { data, meta: { reason } }, headers: { "content-type": mediaType }, isWrite: true })).data as ResourceObject;
  }

  async remove(path: string, { reason, ...options }: WriteOptions = {}): Promise<void> {
    const headers: Record<string, string> = reason ? { "grantbook-reason": encodeURIComponent(reason) } : {};
    await this.#transport.send({ ...options, method: "DELETE", path: `/api/v1/${path}`, headers, isWrite: true });
  }

  /** Creates them all as one revision, or none. */
  async addAll(resources: readonly object[], { reason, ...options }: WriteOptions = {}): Promise<void> {
    const body = { "atomic:operations": resources.map((data) => ({ op: "add", data })), meta: { reason } };
    const headers = { "content-type": `${mediaType}; ext="https://jsonapi.org/ext/atomic"` };
    await this.#transport.send({ ...options, method: "POST", path: "/api/v1/operations", body, headers, isWrite: true });
  }

  async #send(exchange: Exchange): Promise<Fields> {
    const path = `/api/v1/${exchange.path}`;
    const document = await this.#transport.send({ ...exchange, path });
    if (!document.data) throw badAnswer(path);
    return document;
  }
}
