import { paramOf, type SearchParams } from "@/components/shell/links";
import { parseRequest, whoCanRequest } from "@/lib/api/resolver/requests";
import { Problem } from "@/lib/base/problem";
import type { Snapshot } from "@/lib/policy/snapshot";
import type { WhoCanRequest } from "@/lib/policy/who-can";

const valuesSchema = whoCanRequest.pick({ record: true, context: true, arguments: true });

/** The chosen resource's actions, and the one that is asked about. */
export function actionsIn({ model }: Snapshot, params: SearchParams): { actions: string[]; action: string | undefined } {
  const actions = [...(model.resources.get(paramOf(params, "resource") ?? "")?.actions.keys() ?? [])];
  return { actions, action: paramOf(params, "action") || (actions.includes("read") ? "read" : actions[0]) };
}

function parseValues(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Problem(400, { code: "invalid_json", detail: "The values aren’t valid JSON." });
  }
}

/** Throws a 400. */
export function questionIn(snapshot: Snapshot, params: SearchParams): WhoCanRequest {
  return {
    resource: paramOf(params, "resource") ?? "",
    action: actionsIn(snapshot, params).action ?? "",
    id: paramOf(params, "id") || undefined,
    tenant: paramOf(params, "tenant") || null,
    ...parseRequest(valuesSchema, parseValues(paramOf(params, "values") || "{}")),
  };
}
