import type { Fields } from "../base/json";
import type { RequestValues } from "../expr/read";
import type { Decision } from "./decision";
import type { Mask, MaskName } from "./definitions";
import type { Resource } from "./resource";
import type { Term } from "./term";

/** What a reader sees of one record. */
export interface View {
  /** Null is every field. */
  fields: ReadonlySet<string> | null;
  masks: ReadonlyMap<string, Mask>;
}

const wholeView: View = { fields: null, masks: new Map() };

/** The view given by allows that are all true of a record. A parent's field group means nothing on its child, so it opens no group. */
export function viewOf(resource: Resource, allows: readonly Pick<Term, "fieldGroup" | "route">[]): View {
  if (allows.some(({ fieldGroup }) => fieldGroup === null)) return wholeView;
  const groups = allows.flatMap(({ route, fieldGroup }) => (route.relation ? [] : (resource.fieldGroups.get(fieldGroup ?? "") ?? [])));
  const fields = new Set([...resource.ungrouped, ...groups.flatMap((group) => [...group.fields])]);
  const masks = new Map<string, Mask>();
  for (const field of fields) {
    const [first, ...others] = groups.filter((group) => group.fields.has(field)).map((group) => group.masks.get(field));
    if (first && !others.includes(undefined)) masks.set(field, others.every((mask) => mask === first) ? first : "redact");
  }
  return { fields, masks };
}

/** The view of a record that the decision permits. */
export function viewOn(resource: Resource, { allows }: Decision, record: Fields, request: RequestValues): View {
  return viewOf(resource, allows.filter(({ test }) => test(record, request) === true));
}

const stars = "***";

const maskers: Record<MaskName, (text: string) => string> = {
  redact: () => stars,
  last4(text) {
    const characters = [...text];
    return characters.length > 4 ? stars + characters.slice(-4).join("") : stars;
  },
  email(text) {
    const at = text.lastIndexOf("@");
    return at > 0 ? `${[...text][0]}${stars}${text.slice(at)}` : stars;
  },
};

function applyMask(mask: Mask, value: unknown): unknown {
  if (value === null || value === undefined) return value;
  if (typeof mask === "function") return mask(value);
  return typeof value === "object" ? stars : maskers[mask](String(value));
}

export interface Redaction {
  record: Record<string, unknown>;
  /** The record's fields that were dropped, and those that were masked. */
  hidden: string[];
  masked: string[];
}

/** Related records are left out whatever the view, since they have permissions of their own. */
export function applyView({ shape }: Resource, { fields, masks }: View, record: Fields): Redaction {
  const entries = Object.entries(record).filter(([name]) => shape.relations.get(name)?.kind !== "join");
  const shown = entries.filter(([name]) => fields?.has(name) ?? true);
  return {
    record: Object.fromEntries(shown.map(([name, value]) => {
      const mask = masks.get(name);
      return [name, mask ? applyMask(mask, value) : value];
    })),
    hidden: entries.map(([name]) => name).filter((name) => fields && !fields.has(name)),
    masked: shown.map(([name]) => name).filter((name) => masks.has(name)),
  };
}
