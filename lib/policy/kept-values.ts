import { BoundedCache } from "../base/bounded-cache";
import { isFields } from "../base/json";
import type { Model } from "../engine/model";
import { inputsOf, searchInputsOf, type Needs, type Wanted } from "../engine/needs";
import type { Resource } from "../engine/resource";

/** The members that are read from a value, and in turn from each of them. A list's are read from each of its items. */
export type Kept = readonly { name: string; prefix: string; inner: Kept }[];

export type KeptParts = Record<keyof Needs, Kept>;

// Many resources keep the same members, and with one list between them it stays in the processor's cache.
const byJson = new BoundedCache<string, Kept>(2000, () => 1);

function keptOf(wanted: Wanted | null): Kept {
  const kept = Array.from(wanted ?? [], ([name, inner]) => ({ name, prefix: `${JSON.stringify(name)}:`, inner: keptOf(inner) }));
  const json = JSON.stringify(kept);
  return byJson.get(json) ?? byJson.set(json, kept);
}

const partsOf = (needs: Needs): KeptParts => ({ record: keptOf(needs.record), actor: keptOf(needs.actor), context: keptOf(needs.context), arguments: keptOf(needs.arguments) });

const nothing: KeptParts = { record: [], actor: [], context: [], arguments: [] };
const byResource = new WeakMap<Resource, KeptParts>();

/** What the decision log keeps of a request about this resource: all that a check can read, and no more. */
export function keptFor(resource: Resource | undefined): KeptParts {
  if (!resource) return nothing;
  let parts = byResource.get(resource);
  if (!parts) byResource.set(resource, (parts = partsOf(inputsOf(resource))));
  return parts;
}

const forSearches = new WeakMap<Model, Map<Resource, KeptParts>>();

/** The same for a filter with a `query`, which may go through relations. */
export function keptForSearch(model: Model, resource: Resource): KeptParts {
  const known = forSearches.get(model) ?? new Map<Resource, KeptParts>();
  const parts = known.get(resource) ?? partsOf(searchInputsOf(model, resource));
  forSearches.set(model, known.set(resource, parts));
  return parts;
}

const needsEscapes = /["\\\0-\x1f\ud800-\udfff]/;

/** The JSON of `value` without any member that isn't read. A decision comes out the same on either. */
export function keptJson(value: unknown, kept: Kept): string {
  if (typeof value === "string") return needsEscapes.test(value) ? JSON.stringify(value) : `"${value}"`;
  // JSON reads 1e999 as infinity, but would write that as null, which means something. Like infinity, an object converts to no type.
  if (typeof value === "number") return Number.isFinite(value) ? String(value) : "{}";
  if (Array.isArray(value)) return `[${value.map((item) => keptJson(item, kept)).join(",")}]`;
  if (!isFields(value)) return typeof value === "boolean" ? String(value) : "null";
  let text = "";
  for (const { name, prefix, inner } of kept) {
    const member = value[name];
    if (member !== undefined && Object.hasOwn(value, name)) text += (text === "" ? prefix : `,${prefix}`) + keptJson(member, inner);
  }
  return `{${text}}`;
}
