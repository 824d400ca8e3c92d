import { own, type Fields } from "../base/json";
import { Problem } from "../base/problem";
import { memberReader } from "../expr/read";
import { convert } from "../expr/values";
import type { Action } from "./action";
import type { Model } from "./model";
import type { Resource } from "./resource";

/** What is asked about an actor. */
export interface Question {
  resource: string;
  action: string;
  /** Supplies the key. For a generic action, null says that no record is involved. */
  id?: string | number | bigint | null | undefined;
  record?: Fields | undefined;
  changes?: Fields | undefined;
}

export type Undeclared = "unknown_resource" | "unknown_action";

export function actionIn(model: Model, { resource, action }: Pick<Question, "resource" | "action">): Action | Undeclared {
  return model.action(resource, action) ?? (model.resources.has(resource) ? "unknown_action" : "unknown_resource");
}

export const involvesNoRecord = (action: Action, { id }: Question): boolean => id === null && action.type === "action";

const noRecord: Fields = {};

function isSameKey({ key }: Resource, a: unknown, b: unknown): boolean {
  return a === b || (convert(key.type, a) ?? Number.NaN) === convert(key.type, b);
}

/** The record, with the `id` as its key. Throws a 400 if it already has another. */
export function recordIn({ resource, type }: Action, { id, record }: Question): Fields {
  if (id === undefined || (id === null && type !== "action")) return record ?? noRecord;
  const { name } = resource.key;
  const key = record && memberReader(name)(record);
  if (record && key !== undefined) {
    if (isSameKey(resource, key, id)) return record;
    throw new Problem(400, { code: "key_mismatch", detail: `The record's \`${name}\` differs from \`id\`.`, source: { pointer: "/id" } });
  }
  if (id === null) return record ?? noRecord;
  const values = record && plainFields(resource, record);
  // A computed member is several times slower than a named one.
  return name === "id" ? { ...values, id } : { ...values, [name]: id };
}

/** Values that survive being copied. An entity's attributes and relations may be getters of its class, which a copy would lose. */
export function plainFields({ shape }: Resource, fields: Fields): Fields {
  if (Object.getPrototypeOf(fields) === Object.prototype) return fields;
  const declared = [...shape.attributes.keys(), ...shape.relations.keys()].map((name) => [name, memberReader(name)(fields)] as const);
  return { ...fields, ...Object.fromEntries(declared.filter(([, value]) => value !== undefined)) };
}

/** The record as it would be afterwards. A relation whose foreign key changes is absent from it, unless the changes supply it. */
export function withChanges(resource: Resource, stored: Fields, changed: Fields): Fields {
  const [record, changes] = [plainFields(resource, stored), plainFields(resource, changed)];
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const stale = [...resource.shape.relations.values()].filter((relation) => {
    const key = relation.kind === "join" ? own(changes, relation.from.name) : undefined;
    if (relation.kind !== "join" || key === undefined) return false;
    const { name, type } = relation.from;
    return (convert(type, own(record, name)) ?? Number.NaN) !== convert(type, key);
  });
  return Object.fromEntries([...Object.entries(record), ...stale.map(({ name }) => [name, undefined]), ...given]);
}

/** The records on which the decision must be true: one, or the stored one and the changed one. What is created has no stored record. */
export function recordsIn(action: Action, question: Question): [Fields] | [Fields, Fields] {
  const record = recordIn(action, question);
  if (!question.changes) return [record];
  const changed = withChanges(action.resource, record, question.changes);
  return action.type === "create" ? [changed] : [record, changed];
}
