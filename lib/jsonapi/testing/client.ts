import type { Api } from "../api";
import { atomicMediaType, mediaType } from "../media-type";
import { serve } from "../serve";
import { library, shelf, type Shelf } from "./library";

/** A client of a new library. A target is a link, a whole path, or a path below the namespace. */
export function openLibrary(settings: Partial<Api<Shelf>> = {}) {
  const context = shelf();
  async function send(method: string, target: string, body?: unknown, headers: Record<string, string | undefined> = {}) {
    const url = new URL(target, "https://books.example/v1/");
    const all: typeof headers = { ...(body !== undefined && { "content-type": mediaType }), ...headers };
    const request = { method, path: url.pathname, query: url.search.slice(1), header: (name: string) => all[name], json: async () => body };
    const response = await serve({ ...library, ...settings }, request, context);
    const document = JSON.parse(response.body ?? "null");
    const [error] = document?.errors ?? [];
    return { ...response, body: document, refusal: [response.status, error?.code, ...Object.values(error?.source ?? {})] };
  }
  return {
    context,
    send,
    get: async (target: string) => (await send("GET", target)).body,
    operate: (...operations: unknown[]) => send("POST", "operations", { "atomic:operations": operations }, { "content-type": atomicMediaType }),
  };
}

export const keys = (resources: { type: string; id: string }[]) => resources.map(({ type, id }) => `${type} ${id}`);
export const to = (type: string, id: string) => ({ data: { type, id } });
export const toMany = (type: string, ...ids: string[]) => ({ data: ids.map((id) => ({ type, id })) });
