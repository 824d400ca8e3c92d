"use client";

import { Pencil, Plus } from "lucide-react";
import { useId, useState, type ReactNode } from "react";
import { MultiPicker, type Choice } from "@/components/picker/picker";
import { adding, changing } from "@/components/save/edits";
import { useUnsavedChanges } from "@/components/save/unsaved-changes";
import { useSave } from "@/components/save/use-save";
import { links } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { Button } from "@/components/ui/button";
import { Dialog, DialogClose } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { sameJson } from "@/lib/base/json";
import type { ActorRow } from "@/lib/policy/rows";
import { assigning, membershipsOf } from "./assignment-edits";
import { AttributeFields } from "./attribute-fields";
import { attributesOf, linesOf } from "./attribute-lines";
import { OtherErrors } from "./other-errors";

export function NewActor(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <AdminOnly>
      <Button variant="primary" onClick={() => setOpen(true)}><Plus />New actor</Button>
      {open && <ActorDialog onClose={() => setOpen(false)} />}
    </AdminOnly>
  );
}

export function EditAttributes({ actor }: { actor: ActorRow }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <AdminOnly>
      <Button onClick={() => setOpen(true)}><Pencil />Edit attributes</Button>
      {open && <ActorDialog actor={actor} onClose={() => setOpen(false)} />}
    </AdminOnly>
  );
}

const idsOf = (choices: readonly Choice[]): string[] => choices.map(({ id }) => id);

/** Edits `actor`, or makes a new one with its first roles and groups. */
export function ActorDialog({ actor, onClose }: { actor?: ActorRow; onClose: () => void }): ReactNode {
  const save = useSave();
  const typesId = useId();
  const [loaded] = useState(actor);
  const [blank] = useState({ id: actor?.id ?? "", name: actor?.name ?? "", type: actor?.type ?? "user", lines: linesOf(actor?.attributes ?? {}), roles: [] as Choice[], groups: [] as Choice[] });
  const [form, setForm] = useState(blank);
  const [submitted, setSubmitted] = useState(false);
  useUnsavedChanges(!sameJson(form, blank));
  const change = (members: Partial<typeof form>): void => setForm({ ...form, ...members });
  const { attributes, errors } = attributesOf(form.lines);
  const id = loaded?.id ?? form.id.trim();

  function submit(): void {
    setSubmitted(true);
    if (id === "" || errors.size > 0) return;
    const members = { name: form.name.trim() || null, type: form.type.trim() || "user", attributes };
    const who = members.name ?? id;
    const options = { quick: true, inlineErrors: true, onSaved: onClose };
    if (loaded) return save.review([changing("actor", loaded, members)], { ...options, title: `Save ${who}`, done: `Saved ${who}` });
    save.review([
      adding("actor", { id, disabled: false, ...members }),
      ...membershipsOf([id], idsOf(form.groups)).map((row) => adding("membership", row)),
      ...assigning([{ kind: "actor", id }], idsOf(form.roles), { tenant: null, expiresAt: null }),
    ], { ...options, title: `Create ${who}`, confirm: "Create", done: `Created ${who}`, redirect: links.actor(id) });
  }

  return (
    <Dialog
      open
      size="lg"
      onOpenChange={onClose}
      title={loaded ? `Edit ${loaded.name || loaded.id}` : "New actor"}
      description={loaded ? undefined : "A person or a program that your services ask about."}
      onSubmit={submit}
      footer={<><DialogClose /><Button type="submit" variant="primary" pending={save.pending}>{loaded ? "Save" : "Create"}</Button></>}
    >
      {!loaded && (
        <Field label="Id" hint="What your services send as the actor. It can’t be changed later." error={submitted && id === "" ? "Give the actor an id." : save.errorFor("id", id)}>
          <Input value={form.id} placeholder="user_1042" onChange={(event) => change({ id: event.target.value })} />
        </Field>
      )}
      <div className="grid gap-4 sm:grid-cols-[2fr_1fr]">
        <Field label="Name" optional error={save.errorFor("name")}><Input value={form.name} onChange={(event) => change({ name: event.target.value })} /></Field>
        <Field label="Type" error={save.errorFor("type")}><Input list={typesId} value={form.type} placeholder="user" onChange={(event) => change({ type: event.target.value })} /></Field>
        <datalist id={typesId}><option value="user" /><option value="service" /></datalist>
      </div>
      {!loaded && (
        <div className="grid gap-4 sm:grid-cols-2">
          <Field label="Roles" optional hint="In every tenant, with no expiry."><MultiPicker kind="role" value={form.roles} onChange={(roles) => change({ roles })} /></Field>
          <Field label="Groups" optional><MultiPicker kind="group" value={form.groups} onChange={(groups) => change({ groups })} /></Field>
        </div>
      )}
      <AttributeFields lines={form.lines} errors={submitted ? errors : new Map()} onChange={(lines) => change({ lines })} />
      <OtherErrors save={save} shown={["id", "name", "type"]} />
    </Dialog>
  );
}
