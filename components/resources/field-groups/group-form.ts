import { own } from "@/lib/base/json";
import type { ModelDefinition } from "@/lib/engine/definitions";
import { buildModel, findingsOf } from "@/lib/engine/model";
import type { ModelFinding } from "@/lib/engine/finding";
import type { Resource } from "@/lib/engine/resource";
import { memberId, type FieldGroupRow } from "@/lib/policy/rows";
import { textOr } from "../definition/form";

export type GroupForm = Pick<FieldGroupRow, "name" | "fields" | "except" | "inherits" | "mask"> & { description: string };

export const blankGroup = (resource: string): FieldGroupRow => ({ id: memberId(resource, ""), resource, name: "", description: null, fields: [], except: [], inherits: [], mask: {} });

export const groupFormOf = ({ name, description, fields, except, inherits, mask }: FieldGroupRow): GroupForm => ({ name, description: description ?? "", fields, except, inherits, mask });

export const lists = ({ fields, except }: GroupForm, field: string): boolean => (fields === "all" || fields.includes(field)) && !except.includes(field);

export function withField({ fields, except }: GroupForm, field: string, listed: boolean): Partial<GroupForm> {
  const without = (names: readonly string[]): string[] => names.filter((name) => name !== field);
  if (fields === "all") return { except: listed ? without(except) : [...except, field] };
  return { fields: listed ? [...without(fields), field] : without(fields), except: without(except) };
}

export interface JudgedGroup {
  /** What would be saved. It has no mask on a field that has left the group. */
  row: FieldGroupRow;
  /** The resource with that saved, and the group's name in it. */
  resource: Resource | undefined;
  name: string;
  findings: ModelFinding[];
}

/** No saved group can have this name. */
const unnamed = "this group";

export function judgeGroup({ domains, resources = {} }: ModelDefinition, form: GroupForm, base: FieldGroupRow): JudgedGroup {
  const { fields, except, inherits } = form;
  const name = form.name.trim() || unnamed;
  const saved = own(resources, base.resource);
  const modelWith = (mask: GroupForm["mask"]): ReturnType<typeof buildModel> =>
    buildModel({ domains, resources: { ...resources, [base.resource]: { ...saved, fieldGroups: { ...saved?.fieldGroups, [name]: { fields, except, inherits, mask } } } } });
  const held = modelWith({}).resources.get(base.resource)?.fieldGroups.get(name)?.fields;
  const mask = Object.fromEntries(Object.entries(form.mask).filter(([field]) => held?.has(field)));
  const model = modelWith(mask);
  return {
    row: { id: memberId(base.resource, form.name.trim()), resource: base.resource, name: form.name.trim(), description: textOr(form.description, base.description), fields, except, inherits, mask },
    resource: model.resources.get(base.resource),
    name,
    findings: findingsOf(model).filter(({ path, severity }) => path[2] === "fieldGroups" && (path[3] === name || severity === "error")),
  };
}
