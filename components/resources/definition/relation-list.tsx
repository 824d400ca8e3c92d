"use client";

import type { ReactNode } from "react";
import { Picker } from "@/components/picker/picker";
import { Checkbox } from "@/components/ui/checkbox";
import { Input, Select } from "@/components/ui/input";
import { actionTypes, relationKinds, type RelationKind } from "@/lib/engine/definitions";
import { NameChoices } from "../name-choices";
import { AttributeList } from "./attribute-list";
import { nameOf, withMember, type Entry } from "./entries";
import { EntryList, type EntryListProps } from "./entry-list";
import { isEmbed, type RelationForm } from "./form";

const kindWords: Record<RelationKind, string> = { belongs_to: "Belongs to", has_one: "Has one", has_many: "Has many", embeds_one: "Embeds one", embeds_many: "Embeds many" };
const passableTypes = actionTypes.filter((type) => type !== "create");
const hasOneParent = (kind: RelationKind): boolean => kind === "belongs_to" || kind === "has_one";

function withKind(relation: RelationForm, kind: RelationKind): RelationForm {
  const definition = isEmbed({ kind }) === isEmbed(relation.definition) ? { ...relation.definition, kind } : { kind };
  return { ...relation, definition, through: hasOneParent(kind) ? relation.through : [] };
}

interface RelationProps {
  entry: Entry<RelationForm>;
  set: (relation: RelationForm) => void;
  resource: string;
}

export function RelationList({ resource, ...list }: EntryListProps<RelationForm> & { resource: string }): ReactNode {
  return (
    <EntryList<RelationForm>
      {...list}
      noun="relation"
      example="team"
      blank={{ definition: { kind: "belongs_to" }, attributes: [], through: [] }}
      headers={["Kind", "Resource", "Foreign key or column"]}
      columns="sm:grid-cols-[1fr_8.5rem_1fr_1fr_1.75rem]"
      cells={(entry, set) => <Cells entry={entry} set={set} resource={resource} />}
      details={(entry, set) => {
        const { definition, attributes } = entry.value;
        if (!isEmbed(definition)) return hasOneParent(definition.kind ?? "belongs_to") && <PassingDown entry={entry} set={set} resource={resource} />;
        const errorAt = (name: string): string | undefined => list.errorAt(nameOf(entry), "attributes", name);
        return <AttributeList embedded entries={attributes} tried={list.tried} errorAt={errorAt} onChange={(next) => set({ ...entry.value, attributes: next })} />;
      }}
    />
  );
}

function Cells({ entry, set, resource }: RelationProps): ReactNode {
  const { definition } = entry.value;
  const { kind = "belongs_to" } = definition;
  const name = nameOf(entry);
  const setMember = (member: "resource" | "foreignKey" | "column", text: string): void => set({ ...entry.value, definition: withMember(definition, member, text.trimStart()) });
  const usualKey = kind === "belongs_to" ? name && `${name}_id` : `${resource}_id`;
  return (
    <>
      <Select aria-label="Kind" value={kind} onChange={(event) => set(withKind(entry.value, event.target.value as RelationKind))}>
        {relationKinds.map((each) => <option key={each} value={each}>{kindWords[each]}</option>)}
      </Select>
      {isEmbed(definition) ? (
        <>
          <span className="px-2.5 text-muted">Kept as JSON in</span>
          <Input mono aria-label="Column" value={definition.column ?? ""} placeholder={name || "Column"} onChange={(event) => setMember("column", event.target.value)} />
        </>
      ) : (
        <>
          <Picker kind="resource" label="Resource" placeholder={name || "Resource"} value={definition.resource ?? null} onChange={(id) => setMember("resource", id ?? "")} />
          <Input mono aria-label="Foreign key" value={definition.foreignKey ?? ""} placeholder={usualKey || "Foreign key"} onChange={(event) => setMember("foreignKey", event.target.value)} />
        </>
      )}
    </>
  );
}

function PassingDown({ entry, set, resource }: RelationProps): ReactNode {
  const { definition, through } = entry.value;
  const parent = definition.resource ?? (nameOf(entry) || "parent");
  const chosen = passableTypes.filter((type) => through.some(({ actions }) => actions?.includes(type) ?? true));
  return (
    <>
      <Checkbox
        label={`Sharing one ${parent} also shares its ${resource} records`}
        checked={through.length > 0}
        onChange={(event) => set({ ...entry.value, through: event.target.checked ? [{ actions: ["read"] }] : [] })}
      />
      {through.length > 0 && (
        <NameChoices
          legend="For actions of these types"
          hint="A policy file calls this scopeThrough. It goes one step, and never applies to creating."
          names={passableTypes}
          chosen={chosen}
          onChange={(actions) => set({ ...entry.value, through: [actions.length === passableTypes.length ? {} : { actions }] })}
        />
      )}
    </>
  );
}
