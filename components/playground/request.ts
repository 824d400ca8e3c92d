import { links, paramOf, type SearchParams } from "@/components/shell/links";
import { isFields, type Fields } from "@/lib/base/json";
import type { CheckRequest } from "@/lib/policy/ask";

// The playground's URL holds a whole request. A member that is absent is left out of the request, and an empty one is null.

const nameMembers = ["actor", "resource", "action", "id", "tenant"] as const;
/** These hold JSON. `given` is what a request says about its actor: attributes, roles and groups. */
export const jsonMembers = ["record", "changes", "context", "arguments", "given"] as const;

export type JsonMember = (typeof jsonMembers)[number];
export type RequestTexts = Partial<Record<(typeof nameMembers)[number] | JsonMember, string>>;

export function textsIn(params: SearchParams): RequestTexts {
  return Object.fromEntries([...nameMembers, ...jsonMembers].flatMap((name) => (paramOf(params, name) === undefined ? [] : [[name, paramOf(params, name)]])));
}

export function linkTo(texts: RequestTexts, asOf?: string | number | null): string {
  const query = new URLSearchParams(Object.entries({ ...texts, asOf: asOf?.toString() }).filter((pair): pair is [string, string] => pair[1] !== undefined)).toString();
  return query === "" ? links.playground : `${links.playground}?${query}`;
}

/** The playground, with everything in this request filled in. */
export function playgroundLink(request: CheckRequest, asOf?: string | number | null): string {
  const { id: actor, ...given } = typeof request.actor === "string" ? { id: request.actor } : (request.actor ?? { id: "" });
  const name = (value: CheckRequest["id"]): string | undefined => (value === null ? "" : value?.toString());
  const json = (value: Fields | undefined): string | undefined => value && JSON.stringify(value);
  const { resource, action, id, tenant, record, changes, context } = request;
  const texts = { record: json(record), changes: json(changes), context: json(context), arguments: json(request.arguments), given: Object.keys(given).length > 0 ? json(given) : undefined };
  return linkTo({ actor, resource, action, id: name(id), tenant: name(tenant), ...texts }, asOf);
}

/** The object that a JSON box holds, nothing if it is blank, or what is wrong with it. */
export function readObject(text = ""): { value?: Fields; error?: string } {
  if (text.trim() === "") return {};
  try {
    const value: unknown = JSON.parse(text);
    return isFields(value) ? { value } : { error: 'Write an object, such as {"status": "draft"}.' };
  } catch (error) {
    return { error: `This isn’t JSON. ${(error as Error).message}.` };
  }
}

/** The body that a service would send. Null until an actor, a resource and an action are chosen, and every JSON box can be read. */
export function bodyOf(texts: RequestTexts): Fields | null {
  const { actor, resource, action, id, tenant } = texts;
  const read = jsonMembers.map((name) => [name, readObject(texts[name])] as const);
  if (actor === undefined || !resource || !action || read.some(([, { error }]) => error)) return null;
  const { given, ...objects } = Object.fromEntries(read.map(([name, { value }]) => [name, value]));
  const orNull = (text: string | undefined): string | null | undefined => (text === "" ? null : text);
  const body = { actor: actor && given ? { ...given, id: actor } : orNull(actor), resource, action, id: orNull(id), tenant: orNull(tenant), ...objects };
  return Object.fromEntries(Object.entries(body).filter(([, value]) => value !== undefined));
}
