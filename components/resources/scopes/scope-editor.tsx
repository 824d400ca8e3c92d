"use client";

import { useMemo, type ReactNode } from "react";
import { changing } from "@/components/save/edits";
import { sentenceOf } from "@/components/save/preview";
import { SaveBar } from "@/components/save/save-bar";
import { useSave } from "@/components/save/use-save";
import { useCanEdit } from "@/components/shell/viewer";
import { Checkbox } from "@/components/ui/checkbox";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { sameJson } from "@/lib/base/json";
import type { ModelDefinition } from "@/lib/engine/definitions";
import { isUnconditional } from "@/lib/engine/permission";
import type { ResourceRow, ScopeBody } from "@/lib/policy/rows";
import { EditorFrame } from "../editor-frame";
import { NameChoices } from "../name-choices";
import { blankScope } from "../resource-edits";
import { useRowDraft } from "../use-row-draft";
import type { Stored } from "../values/use-stored";
import { ConditionField } from "./condition-field";
import { judgeScope } from "./judge-scope";
import { NewAttributes } from "./new-attributes";
import { DeleteScope } from "./delete-scope";
import { ScopeExamples } from "./scope-examples";
import { bodyOf, scopeEdit, scopeFormOf, scopesHref, type ScopeOwner } from "./scope-form";
import { TryPanel } from "./try-panel";

interface ScopeEditorProps {
  owner: ScopeOwner;
  /** Null for a new scope. */
  scope: ScopeBody | null;
  /** The owner's row, if it is a resource. */
  resourceRow: ResourceRow | null;
  revision: number;
  packedModel: string;
  actorAttributes: readonly string[];
  firstRecords: ReadonlyMap<string, Stored | null>;
  firstActor: Stored | null;
}

export function ScopeEditor({ owner, scope, resourceRow, revision: latest, packedModel, actorAttributes, firstRecords, firstActor }: ScopeEditorProps): ReactNode {
  const canEdit = useCanEdit();
  const save = useSave();
  const { base, revision, form, tried, markTried, edit, discard } = useRowDraft(scope ?? blankScope, latest, scopeFormOf, save);
  const saved = useMemo(() => JSON.parse(packedModel) as ModelDefinition, [packedModel]);
  const body = useMemo(() => bodyOf(form, base), [form, base]);
  const judged = useMemo(() => judgeScope(saved, owner, body, form.declared), [saved, owner, body, form.declared]);
  const { findings, resources, others } = judged;
  const isBlank = body.where === null && body.inherits.length === 0 && !body.external && !isUnconditional(body.name);
  const words = { shapes: resources.map(({ shape }) => shape), actorAttributes, arguments: resources.flatMap(({ definition }) => Object.keys(definition.arguments ?? {})) };
  const parents = others.filter((name) => !isUnconditional(name));

  function review(): void {
    markTried();
    if (body.name === "") return document.querySelector<HTMLElement>("main input")?.focus();
    const declaring = resourceRow ? [changing("resource", resourceRow, { attributes: { ...resourceRow.attributes, ...Object.fromEntries(form.declared) } })] : [];
    const watch = { subject: `${owner.kind}:${owner.id}`, revision };
    const options = scope ? { title: `Save ${body.name}`, watch, onSaved: discard } : { title: `Create ${body.name}`, confirm: "Create", done: `Created ${body.name}`, quick: true, redirect: scopesHref(owner) };
    save.review([...declaring, scopeEdit(owner, scope && base, body)], options);
  }

  const condition = (member: "where" | "write", label: string, hint: string): ReactNode => (
    <ConditionField label={label} hint={hint} words={words} value={form[member] ?? ""} onChange={(text) => edit({ [member]: text })} finding={isBlank && !tried ? undefined : findings[member]} error={save.errorFor(member)} />
  );
  return (
    <>
      <EditorFrame title={scope ? `Scope ${scope.name}` : "New scope"} back={{ label: "All scopes", href: scopesHref(owner) }} actions={scope && <DeleteScope owner={owner} scope={scope} place="page" />}>
        <div className="flex min-w-0 flex-col gap-4">
          {!scope && (
            <Field label="Name" hint="Roles choose it by this name, which can’t be changed later." error={tried && body.name === "" ? "Give the scope a name." : save.errorFor("name")}>
              <Input autoFocus value={form.name} placeholder="own_drafts" onChange={(event) => edit({ name: event.target.value })} />
            </Field>
          )}
          <Field label="Description" optional={canEdit} hint="Shown wherever a grant uses the scope. Say what is true of the record." error={save.errorFor("description")}>
            <Input readOnly={!canEdit} value={form.description} placeholder={canEdit ? "Is one of the actor’s drafts" : ""} onChange={(event) => edit({ description: event.target.value })} />
          </Field>
          {!form.external && condition("where", "Condition", canEdit ? "What must be true of a record. Ctrl-Space lists what you can write." : "What must be true of a record.")}
          {!form.external && canEdit && resourceRow && resources[0] && <NewAttributes resource={resources[0]} form={form} onChange={(declared) => edit({ declared })} />}
          {!form.external && canEdit && <ScopeExamples startOpen={!scope} onUse={form.where.trim() === "" ? (where) => edit({ where }) : null} />}
          {parents.length + form.inherits.length > 0 && (
            <NameChoices legend="Inherits" hint="A record must be in each of these scopes too." error={findings.inherits && sentenceOf(findings.inherits)} names={parents} chosen={form.inherits} onChange={(inherits) => edit({ inherits })} />
          )}
          <fieldset disabled={!canEdit} className="flex flex-col gap-1">
            <legend className="mb-1 font-medium">Less often needed</legend>
            <Checkbox label="External" hint="It has no condition here: your service gives it one through the client. On the server it is unknown." checked={form.external} onChange={(event) => edit({ external: event.target.checked })} />
            {!form.external && (
              <Checkbox label="A different condition for writes" hint="Deprecated. A separate scope says the same more clearly." checked={form.write !== null} onChange={(event) => edit({ write: event.target.checked ? "false" : null })} />
            )}
          </fieldset>
          {!form.external && form.write !== null && condition("write", "Condition for writes", "Replaces the condition above for every action that isn’t a read.")}
        </div>
        <TryPanel owner={owner} judged={judged} isBlank={isBlank} firstRecords={firstRecords} firstActor={firstActor} />
      </EditorFrame>
      <SaveBar dirty={!sameJson(body, base) || form.declared.size > 0} onSave={review} onDiscard={discard}>{save.pending ? "Checking…" : undefined}</SaveBar>
    </>
  );
}
