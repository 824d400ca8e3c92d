import { isFields, type Fields } from "../../base/json";
import { finish } from "../../base/work";
import type { CheckRequest } from "../../policy/ask";
import { readDocument } from "../../policy/text/document";
import { readBytes } from "./files";
import { about, badInput } from "./outcome";
import type { Target } from "./server";

export interface RequestOptions extends Target {
  record?: string;
  changes?: string;
  context?: string;
  arguments?: string;
  attributes?: string;
  tenant?: string | false;
  role?: string[];
  group?: string[];
  asOf?: string;
}

/** An option's JSON, given as it is or as `@file`. */
async function fieldsOf(options: RequestOptions, name: "record" | "changes" | "context" | "arguments" | "attributes"): Promise<Fields | undefined> {
  const text = options[name];
  if (text === undefined) return undefined;
  const file = text.startsWith("@") ? text.slice(1) : null;
  const bytes = file === null ? Buffer.from(text) : readBytes(file);
  const { value } = await about(file ?? `--${name}`, () => finish(readDocument(bytes, "json", { isLarge: () => false, typeAt: () => "any" })));
  if (!isFields(value)) throw badInput(`--${name} takes a JSON object, such as '{"status": "draft"}'.`);
  return value;
}

/** Everything in a request but its actor. */
export async function questionOf(resource: string, action: string, id: string | undefined, options: RequestOptions): Promise<Omit<CheckRequest, "actor">> {
  return {
    resource,
    action,
    id,
    tenant: options.tenant === false ? null : options.tenant,
    record: await fieldsOf(options, "record"),
    changes: await fieldsOf(options, "changes"),
    context: await fieldsOf(options, "context"),
    arguments: await fieldsOf(options, "arguments"),
  };
}

export async function actorOf(id: string, options: RequestOptions): Promise<CheckRequest["actor"]> {
  const given = { attributes: await fieldsOf(options, "attributes"), roles: options.role, groups: options.group };
  return Object.values(given).every((part) => part === undefined) ? id : { id, ...given };
}

export function asOfIn({ asOf, policy }: RequestOptions): number | string | undefined {
  if (asOf !== undefined && policy !== undefined) throw badInput("--as-of needs a server, since a file has no history.");
  return asOf !== undefined && /^\d+$/.test(asOf) ? Number(asOf) : asOf;
}
