import { isFields, own, type Fields } from "../../base/json";
import type { Wanted } from "../../engine/needs";
import { memberReader } from "../../expr/read";
import type { Relation, Shape } from "../../expr/shape";
import { convert } from "../../expr/values";
import type { AnyOptions } from "./options";

/** A copy of the record in which the wanted relations are present, as far as there are loaders. What has none stays absent, and so unknown. */
export async function withRelations(options: AnyOptions, shape: Shape, wanted: Wanted, record: Fields): Promise<Fields> {
  const loaders = own(options.resources ?? {}, shape.name)?.loaders ?? {};

  async function loaded(relation: Relation, inner: Wanted): Promise<unknown> {
    let value = memberReader(relation.name)(record);
    if (value === undefined) {
      const key = relation.kind === "join" ? convert(relation.from.type, memberReader(relation.from.name)(record)) : true;
      // A loader that was given no key, or an object in its place, might fetch any record at all.
      if (key === undefined) return undefined;
      value = key === null ? (relation.many ? [] : null) : await own(loaders, relation.name)?.(record);
    }
    const deeper = (related: unknown): unknown => (isFields(related) ? withRelations(options, relation.target, inner, related) : related);
    return Array.isArray(value) ? Promise.all(value.map(deeper)) : deeper(value);
  }

  const members = await Promise.all([...wanted].map(async ([name, inner]) => {
    const relation = shape.relations.get(name);
    // Attributes are copied by name too, since they may be getters of the record's class.
    return [name, relation ? await loaded(relation, inner ?? new Map()) : memberReader(name)(record)] as const;
  }));
  return { ...record, ...Object.fromEntries(members.filter(([, value]) => value !== undefined)) };
}
