import type { Shape } from "../expr/shape";
import type { FieldGroupDefinition, Mask, ResourceDefinition } from "./definitions";
import { error, suggestion, warning, type Report } from "./finding";
import { builderOf } from "./lineage";

export interface FieldGroup {
  name: string;
  description: string | null;
  /** With those that it inherits. */
  fields: ReadonlySet<string>;
  /** Its own only: masks aren't inherited. */
  masks: ReadonlyMap<string, Mask>;
}

/** What a field group can name: attributes, and embeds as a whole. */
export function fieldNames({ attributes, relations }: Shape): string[] {
  return [...attributes.keys(), ...[...relations.values()].filter(({ kind }) => kind === "embed").map(({ name }) => name)];
}

export function fieldGroupsOf(shape: Shape, resource: ResourceDefinition, reportAt: Report): Map<string, FieldGroup> {
  const definitions = new Map(Object.entries(resource.fieldGroups ?? {}));
  const names = [...fieldNames(shape), ...(shape.refused ?? [])];
  const report: Report = (path, finding) => reportAt(["resources", shape.name, "fieldGroups", ...path], finding);

  function known(group: string, member: "fields" | "except", listed: readonly string[]): string[] {
    return listed.filter((name, i) => {
      if (!names.includes(name)) report([group, member, i], error("invalid_field_group", `\`${shape.name}\` has no field \`${name}\`.`, suggestion(name, names)));
      return names.includes(name);
    });
  }

  const resolve = builderOf<string, FieldGroup>({
    nameOf: (name) => name,
    broken(name, finding) {
      report([name, "inherits"], finding);
      return { name, description: null, fields: new Set(), masks: new Map() };
    },
    build(name, inherit) {
      const { description, fields: listed = [], except = [], inherits = [], mask = {} }: FieldGroupDefinition = definitions.get(name) ?? {};
      const excepted = known(name, "except", except);
      const fields = new Set((listed === "all" ? names : known(name, "fields", listed)).filter((field) => !excepted.includes(field)));
      for (const [i, parent] of inherits.entries()) {
        if (definitions.has(parent)) for (const field of inherit(parent).fields) fields.add(field);
        else report([name, "inherits", i], error("unknown_field_group", `There is no field group \`${parent}\` to inherit.`, suggestion(parent, definitions.keys())));
      }
      for (const field of Object.keys(mask).filter((masked) => !fields.has(masked))) {
        report([name, "mask", field], error("invalid_field_group", `\`${name}\` masks \`${field}\`, which isn't one of its fields.`, suggestion(field, fields)));
      }
      return { name, description: description ?? null, fields, masks: new Map(Object.entries(mask)) };
    },
  });

  const groups = new Map([...definitions.keys()].map((name) => [name, resolve(name)]));
  const ungrouped = ungroupedFields(shape, resource, groups);
  for (const [name, { except = [] }] of definitions) {
    for (const field of except.filter((excepted) => ungrouped.has(excepted))) {
      report([name, "except"], warning("ungrouped_field", `\`${field}\` is in no field group, so every reader sees it.`, { hint: "Put it in a group of its own." }));
    }
  }
  return groups;
}

/** What every reader sees: the primary key, and the declared attributes that are in no group. */
export function ungroupedFields(shape: Shape, resource: ResourceDefinition, groups: ReadonlyMap<string, FieldGroup>): Set<string> {
  const grouped = new Set([...groups.values()].flatMap(({ fields }) => [...fields]));
  return new Set([shape.primaryKey ?? "id", ...Object.keys(resource.attributes ?? {}).filter((name) => !grouped.has(name))]);
}
