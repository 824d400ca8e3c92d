"use client";

import { useMemo, type ReactNode } from "react";
import { adding, changing } from "@/components/save/edits";
import { sentenceOf } from "@/components/save/preview";
import { SaveBar } from "@/components/save/save-bar";
import { useSave } from "@/components/save/use-save";
import { useCanEdit } from "@/components/shell/viewer";
import { Callout } from "@/components/ui/callout";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Prose } from "@/components/ui/prose";
import { sameJson } from "@/lib/base/json";
import type { ModelDefinition } from "@/lib/engine/definitions";
import { isError } from "@/lib/engine/finding";
import type { FieldGroupRow } from "@/lib/policy/rows";
import { EditorFrame } from "../editor-frame";
import { NameChoices } from "../name-choices";
import { useRowDraft } from "../use-row-draft";
import type { Stored } from "../values/use-stored";
import { DeleteGroup, groupsHref } from "./delete-group";
import { FieldChoices } from "./field-choices";
import { groupFormOf, judgeGroup } from "./group-form";
import { MaskedRecord } from "./masked-record";

interface GroupEditorProps {
  /** A new one has no name. */
  group: FieldGroupRow;
  revision: number;
  packedModel: string;
  firstRecord: Stored | null;
}

export function GroupEditor({ group, revision: latest, packedModel, firstRecord }: GroupEditorProps): ReactNode {
  const canEdit = useCanEdit();
  const save = useSave();
  const { base, revision, form, tried, markTried, edit, discard } = useRowDraft(group, latest, groupFormOf, save);
  const saved = useMemo(() => JSON.parse(packedModel) as ModelDefinition, [packedModel]);
  const { row, resource, name, findings } = judgeGroup(saved, form, base);
  const isNew = group.name === "";
  const listHref = groupsHref(group.resource);
  if (!resource) return null;
  const others = [...resource.fieldGroups.keys()].filter((other) => other !== name);

  function review(): void {
    markTried();
    if (row.name === "") return document.querySelector<HTMLElement>("main input")?.focus();
    if (isNew) save.review([adding("fieldGroup", row)], { title: `Create ${row.name}`, confirm: "Create", done: `Created ${row.name}`, quick: true, redirect: listHref });
    else save.review([changing("fieldGroup", base, row)], { title: `Save ${row.name}`, watch: { subject: `resource:${row.resource}`, revision }, onSaved: discard });
  }

  return (
    <>
      <EditorFrame title={isNew ? "New field group" : `Field group ${group.name}`} back={{ label: "All field groups", href: listHref }} actions={!isNew && <DeleteGroup group={group} place="page" />}>
        <div className="flex min-w-0 flex-col gap-4">
          {isNew && (
            <Field label="Name" hint="Roles choose it by this name, which can’t be changed later." error={tried && row.name === "" ? "Give the field group a name." : save.errorFor("name")}>
              <Input autoFocus value={form.name} placeholder="public" onChange={(event) => edit({ name: event.target.value })} />
            </Field>
          )}
          <Field label="Description" optional={canEdit} error={save.errorFor("description")}>
            <Input readOnly={!canEdit} value={form.description} placeholder={canEdit ? "What anyone may know" : ""} onChange={(event) => edit({ description: event.target.value })} />
          </Field>
          {others.length > 0 && <NameChoices legend="Inherits" hint="It gets their fields, but not their masks." names={others} chosen={form.inherits} onChange={(inherits) => edit({ inherits })} />}
          <FieldChoices resource={resource} form={form} onChange={edit} />
          {findings.map((finding, i) => <Callout key={i} tone={isError(finding) ? "danger" : "warning"}><Prose>{sentenceOf(finding)}</Prose></Callout>)}
        </div>
        <MaskedRecord resource={resource} group={name} firstRecord={firstRecord} />
      </EditorFrame>
      <SaveBar dirty={!sameJson(row, base)} onSave={review} onDiscard={discard}>{save.pending ? "Checking…" : undefined}</SaveBar>
    </>
  );
}
