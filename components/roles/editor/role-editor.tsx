"use client";

import { useDeferredValue, useMemo, useState, type ReactNode } from "react";
import { MultiPicker } from "@/components/picker/picker";
import { SaveBar } from "@/components/save/save-bar";
import { useSave } from "@/components/save/use-save";
import { useCanEdit } from "@/components/shell/viewer";
import { Section, Stack } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { plural } from "@/components/ui/format";
import { Textarea } from "@/components/ui/input";
import type { ModelDefinition } from "@/lib/engine/definitions";
import { buildModel } from "@/lib/engine/model";
import { unpackRoles, type WholeRole } from "../packed-roles";
import type { CellEditing } from "./cell-panel";
import { inheritedGrants, ownGrants } from "./cell-state";
import { createLineReader, withCell } from "./grant-text";
import { GridPane } from "./grid-pane";
import { InheritedGrants } from "./inherited-grants";
import { Panes } from "./panes";
import { draftOf, editsOf, type RoleDraft } from "./role-draft";
import { TextPane } from "./text-pane";
import { useAncestors } from "./use-ancestors";

interface RoleEditorProps {
  id: string;
  revision: number;
  packedRoles: string;
  /** The model's definition, as JSON. */
  packedModel: string;
}

export function RoleEditor({ id, revision, packedRoles, packedModel }: RoleEditorProps): ReactNode {
  const canEdit = useCanEdit();
  const save = useSave();
  const model = useMemo(() => buildModel(JSON.parse(packedModel) as ModelDefinition), [packedModel]);
  const roles = useMemo(() => unpackRoles(packedRoles), [packedRoles]);
  const loaded = useMemo(() => draftOf(roles.get(id) as WholeRole, revision), [roles, id, revision]);
  // Until the first edit the editor follows the server. From then on it keeps the role as that edit found it.
  const [edited, setEdited] = useState<RoleDraft | null>(null);
  const draft = edited ?? loaded;
  const [typing, setTyping] = useState(false);

  function edit(change: (draft: RoleDraft) => Partial<RoleDraft>, typed = false): void {
    setTyping(typed);
    setEdited((last) => ({ ...(last ?? loaded), ...change(last ?? loaded) }));
  }

  // With thousands of grants, the grid may follow a moment behind the keyboard. It never lags behind its own clicks, since each builds on the last.
  const [read] = useState(createLineReader);
  const deferred = useDeferredValue(draft);
  const settled = typing ? deferred : draft;
  const lines = useMemo(() => read(settled.text), [read, settled.text]);
  const { ancestors, failure } = useAncestors(id, draft.parents, roles);
  const inherited = useMemo(() => inheritedGrants(ancestors, read), [ancestors, read]);
  const held = useMemo(() => ({ model, own: ownGrants(lines), inherited }), [model, lines, inherited]);
  const changes = useMemo(() => (settled === loaded ? 0 : editsOf(settled, lines).length), [settled, loaded, lines]);

  const editing: CellEditing = {
    notes: draft.notes,
    onGrants: (cell, grants) => edit(({ text }) => ({ text: withCell(text, read(text), cell, grants) })),
    onNote: (string, note) => edit(({ notes }) => ({ notes: new Map(notes).set(string, note) })),
  };

  function discard(): void {
    setEdited(null);
    save.clearErrors();
  }

  function review(): void {
    save.review(editsOf(draft, read(draft.text)), { title: `Save ${id}`, done: `Saved ${id}`, watch: { subject: `role:${id}`, revision: draft.revision }, onSaved: discard });
  }

  return (
    <>
      <Stack className="gap-6!">
        <div className="grid gap-4 sm:grid-cols-2">
          <Field label="Description" error={save.errorFor("description", id)}>
            <Textarea rows={1} readOnly={!canEdit} value={draft.description} placeholder="Who this role is for" onChange={({ target: { value } }) => edit(() => ({ description: value }))} className="field-sizing-content min-h-8 resize-none py-1.25!" />
          </Field>
          <Field label="Inherits" error={save.errors.find(({ kind }) => kind === "inheritance")?.message ?? failure}>
            <MultiPicker
              kind="role"
              exclude={[id]}
              disabled={!canEdit}
              placeholder={canEdit ? "Add a role whose grants this one gets too" : "No other role"}
              value={draft.parents.map((parent) => ({ kind: "role", id: parent }))}
              onChange={(choices) => {
                save.clearErrors();
                edit(() => ({ parents: choices.map((choice) => choice.id) }));
              }}
            />
          </Field>
        </div>
        <Panes grid={<GridPane held={held} editing={editing} />} text={<TextPane text={draft.text} onChange={(text) => edit(() => ({ text }), true)} read={read} held={held} />} />
        {ancestors.length > 0 && (
          <Section title="Inherited grants" description="Change these in the role that they come from.">
            <InheritedGrants ancestors={ancestors} model={model} />
          </Section>
        )}
      </Stack>
      <SaveBar dirty={edited !== null && changes > 0} onSave={review} onDiscard={discard}>{plural(changes, "unsaved change")}</SaveBar>
    </>
  );
}
