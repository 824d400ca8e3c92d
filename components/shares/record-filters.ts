import type { Model } from "@/lib/engine/model";
import { convert } from "@/lib/expr/values";
import type { PlainFilter } from "@/lib/store/search/request";

/** Finds the grants that name one record. A key that isn't text has several spellings, such as a UUID in capitals. */
export function recordFilters(model: Model, resource: string, key: string): PlainFilter[] {
  const type = model.resources.get(resource)?.key.type ?? "string";
  const value = convert(type, key);
  const spellings = type === "uuid" ? [key, key.toLowerCase(), key.toUpperCase()] : type === "integer" && value !== undefined ? [key, String(value)] : [key];
  return [["resource", [resource, "*"]], ["instanceId", [...new Set(spellings)]]];
}
