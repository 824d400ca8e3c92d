import { sameJson } from "@/lib/base/json";
import type { ActionType, ArgumentDefinition, AttributeDefinition, RelationDefinition, ThroughDefinition } from "@/lib/engine/definitions";
import type { ResourceRow } from "@/lib/policy/rows";
import { usualActions } from "../resource-edits";
import { entriesOf, filled, mapOf, nameFlaw, nameOf, type Entry } from "./entries";

export interface RelationForm {
  /** Its `attributes` are those that were saved. */
  definition: RelationDefinition;
  attributes: Entry<AttributeDefinition>[];
  /** Its part of `scopeThrough`, which so follows it through a renaming or a removal. */
  through: Omit<ThroughDefinition, "relation">[];
}

export interface DefinitionForm {
  description: string;
  domain: string | null;
  table: string;
  primaryKey: string;
  instanceKey: string;
  actions: Entry<ActionType>[];
  attributes: Entry<AttributeDefinition>[];
  relations: Entry<RelationForm>[];
  arguments: Entry<ArgumentDefinition>[];
}

export const isEmbed = ({ kind }: RelationDefinition): boolean => kind === "embeds_one" || kind === "embeds_many";

export function formOf(row: ResourceRow): DefinitionForm {
  const relations = entriesOf(row.relations).map((entry) => {
    const through = row.scopeThrough.filter(({ relation }) => relation === entry.name);
    return { ...entry, value: { definition: entry.value, attributes: entriesOf(entry.value.attributes ?? {}), through } };
  });
  return {
    description: row.description ?? "",
    domain: row.domain,
    table: row.table ?? "",
    primaryKey: row.primaryKey ?? "",
    instanceKey: row.instanceKey ?? "",
    actions: entriesOf<ActionType>(row.actions ?? usualActions),
    attributes: entriesOf(row.attributes),
    relations,
    arguments: entriesOf(row.arguments),
  };
}

/** Typed text without the space around it, or null. What wasn't retyped stays exactly as it was saved. */
export const textOr = (typed: string, saved: string | null): string | null => (typed === (saved ?? "") ? saved : typed.trim() || null);

function relationOf({ definition, attributes }: RelationForm): RelationDefinition {
  const embedded = mapOf(attributes);
  return isEmbed(definition) && !sameJson(embedded, definition.attributes ?? {}) ? { ...definition, attributes: embedded } : definition;
}

export function rowOf(form: DefinitionForm, base: ResourceRow): ResourceRow {
  const actions = mapOf(form.actions);
  const through = filled(form.relations).flatMap((entry) => entry.value.through.map((each) => ({ ...each, relation: nameOf(entry) })));
  const savedOrder = base.scopeThrough.map(({ relation }) => relation);
  const placeOf = ({ relation }: ThroughDefinition): number => (savedOrder.includes(relation) ? savedOrder.indexOf(relation) : savedOrder.length);
  const inOrder = (list: readonly ThroughDefinition[]): ThroughDefinition[] => list.toSorted((a, b) => placeOf(a) - placeOf(b));
  return {
    id: base.id,
    description: textOr(form.description, base.description),
    domain: form.domain,
    table: textOr(form.table, base.table),
    primaryKey: textOr(form.primaryKey, base.primaryKey),
    instanceKey: textOr(form.instanceKey, base.instanceKey),
    attributes: mapOf(form.attributes),
    relations: mapOf(form.relations.map((entry) => ({ ...entry, value: relationOf(entry.value) }))),
    actions: base.actions === null && sameJson(actions, usualActions) ? null : actions,
    arguments: mapOf(form.arguments),
    scopeThrough: sameJson(inOrder(through), inOrder(base.scopeThrough)) ? base.scopeThrough : inOrder(through),
  };
}

export function hasFlawedNames(form: DefinitionForm): boolean {
  const embedded = form.relations.filter(({ value }) => isEmbed(value.definition)).map(({ value }) => value.attributes);
  const lists: Entry<unknown>[][] = [form.actions, form.attributes, form.relations, form.arguments, ...embedded];
  return lists.some((list) => list.some((entry) => nameFlaw(entry, list)));
}
