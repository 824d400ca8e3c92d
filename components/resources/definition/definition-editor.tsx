"use client";

import { useId, type ReactNode } from "react";
import { Picker } from "@/components/picker/picker";
import { changing } from "@/components/save/edits";
import { sentenceOf } from "@/components/save/preview";
import { SaveBar } from "@/components/save/save-bar";
import { useCanEdit } from "@/components/shell/viewer";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { sameJson } from "@/lib/base/json";
import type { ResourceRow } from "@/lib/policy/rows";
import { useCascadingSave } from "../use-cascading-save";
import { useRowDraft } from "../use-row-draft";
import { ActionList } from "./action-list";
import { ArgumentList } from "./argument-list";
import { AttributeList } from "./attribute-list";
import { filled, nameOf } from "./entries";
import type { EntryListProps } from "./entry-list";
import { formOf, hasFlawedNames, rowOf, type DefinitionForm } from "./form";
import { RelationList } from "./relation-list";

interface DefinitionEditorProps {
  row: ResourceRow;
  revision: number;
  actionUsage: ReadonlyMap<string, number>;
  scopesByArgument: ReadonlyMap<string, readonly string[]>;
  /** Paths through its saved relations. */
  paths: readonly string[];
}

type ListMember = "actions" | "attributes" | "relations" | "arguments";

export function DefinitionEditor({ row, revision: latest, actionUsage, scopesByArgument, paths }: DefinitionEditorProps): ReactNode {
  const canEdit = useCanEdit();
  const save = useCascadingSave();
  const { base, revision, form, tried, markTried, edit, discard } = useRowDraft(row, latest, formOf, save);
  const listId = useId();
  const edited = rowOf(form, base);
  const flawed = hasFlawedNames(form);
  const attributes = [...new Set(filled(form.attributes).map(nameOf))];

  function review(): void {
    markTried();
    if (flawed) return void requestAnimationFrame(() => document.querySelector<HTMLElement>("main [aria-invalid]")?.focus());
    save.review([changing("resource", base, edited)], { title: `Save ${base.id}`, watch: { subject: `resource:${base.id}`, revision }, onSaved: discard });
  }

  const errors = save.errors.filter(({ kind, id }) => kind === "resource" && id === base.id);
  const errorAt = (member: string, ...steps: string[]): string | undefined => {
    const found = errors.find((error) => error.member === member && steps.every((step, i) => error.path?.[i] === step));
    return found && sentenceOf(found);
  };
  const list = <Member extends ListMember>(member: Member): EntryListProps<DefinitionForm[Member][number]["value"]> =>
    ({ entries: form[member], tried, errorAt: (...steps) => errorAt(member, ...steps), onChange: (entries) => edit({ [member]: entries }) });
  const text = (member: "description" | "table" | "primaryKey" | "instanceKey", placeholder: string, suggestions?: string): ReactNode =>
    <Input mono={member !== "description"} list={suggestions} value={form[member]} placeholder={placeholder} onChange={(event) => edit({ [member]: event.target.value })} />;

  return (
    <>
      <fieldset disabled={!canEdit} className="flex min-w-0 flex-col divide-y">
        <Part title="Actions" about="What a role can allow. A grant can also cover every action of one type. While grants name an action, it can’t be renamed.">
          <ActionList {...list("actions")} resource={base.id} usage={actionUsage} />
        </Part>
        <Part title="Attributes" about="The values of a record that scopes can test and field groups can hide. Declare only those that you need.">
          <AttributeList {...list("attributes")} />
        </Part>
        <Part title="Relations and embeds" about="Let scopes look at related records, as in team.region. An embed is an object, or a list of them, inside the record.">
          <RelationList {...list("relations")} resource={base.id} />
        </Part>
        <Part title="Arguments" about="Values that scopes read as arg.name. One with a path always comes from the record, whatever the caller sends.">
          <ArgumentList {...list("arguments")} actions={filled(form.actions).map(nameOf)} paths={`${listId}paths`} scopesUsing={scopesByArgument} />
        </Part>
        <Part title="Table and keys" about="How SQL filters name your table, and how a record is identified. A key is a string unless an attribute gives its type.">
          <div className="grid gap-4 sm:grid-cols-3">
            <Field label="Table" hint="May have a schema: billing.invoices." error={errorAt("table")}>{text("table", base.id)}</Field>
            <Field label="Primary key" hint="What relations point to." error={errorAt("primaryKey")}>{text("primaryKey", "id", listId)}</Field>
            <Field label="Instance key" hint="What shares and a request’s id name." error={errorAt("instanceKey")}>{text("instanceKey", edited.primaryKey ?? "id", listId)}</Field>
          </div>
        </Part>
        <Part title="About" about="A domain gives the same scopes to all of its resources.">
          <div className="grid gap-4 sm:grid-cols-3">
            <Field label="Description" className="sm:col-span-2" error={errorAt("description")}>{text("description", canEdit ? "What one record is" : "")}</Field>
            <Field label="Domain" error={errorAt("domain")}><Picker kind="domain" placeholder="None" disabled={!canEdit} value={form.domain} onChange={(domain) => edit({ domain })} /></Field>
          </div>
        </Part>
      </fieldset>
      <datalist id={listId}>{attributes.map((name) => <option key={name} value={name} />)}</datalist>
      <datalist id={`${listId}paths`}>{[...new Set([...paths, ...attributes])].map((path) => <option key={path} value={path} />)}</datalist>
      <SaveBar dirty={flawed || !sameJson(edited, base)} onSave={review} onDiscard={discard}>{save.pending ? "Checking…" : undefined}</SaveBar>
    </>
  );
}

function Part({ title, about, children }: { title: string; about: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="grid gap-x-10 gap-y-3 py-6 first:pt-1 xl:grid-cols-[16rem_minmax(0,1fr)]">
      <div>
        <h2 className="text-base font-semibold">{title}</h2>
        <p className="text-muted">{about}</p>
      </div>
      <div className="min-w-0">{children}</div>
    </section>
  );
}
