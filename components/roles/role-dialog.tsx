"use client";

import { Plus } from "lucide-react";
import { useState, useTransition, type ReactNode } from "react";
import { callAction } from "@/components/save/call-action";
import { useSave } from "@/components/save/use-save";
import { links } from "@/components/shell/links";
import { Button } from "@/components/ui/button";
import { Dialog, DialogClose } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import type { RoleRow } from "@/lib/policy/rows";
import { loadRoles } from "./actions";
import { unpackRoles, type WholeRole } from "./packed-roles";
import { creationOf } from "./role-edits";

export function NewRole(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="primary" onClick={() => setOpen(true)}><Plus />New role</Button>
      {open && <RoleDialog onClose={() => setOpen(false)} />}
    </>
  );
}

/** Names a new role, which is empty or a copy of `original`. */
export function RoleDialog({ original, onClose }: { original?: RoleRow; onClose: () => void }): ReactNode {
  const save = useSave();
  const [name, setName] = useState(original ? `${original.id}_copy` : "");
  const [description, setDescription] = useState(original?.description ?? "");
  const [failure, setFailure] = useState<string>();
  const [loading, startLoading] = useTransition();
  const id = name.trim();

  function create(copied?: WholeRole): void {
    const title = `Create ${id}`;
    save.review(creationOf(id, description, copied), { title, confirm: "Create", done: `Created ${id}`, quick: true, inlineErrors: true, redirect: links.role(id), onSaved: onClose });
  }

  function submit(): void {
    setFailure(id === "" ? "Give the role a name." : undefined);
    if (id === "") return;
    if (!original) return create();
    startLoading(async () => {
      const result = await callAction(loadRoles([original.id]));
      const copied = result.ok ? unpackRoles(result.value).get(original.id) : undefined;
      if (copied) create(copied);
      else setFailure(result.ok ? `\`${original.id}\` has been deleted.` : result.message);
    });
  }

  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={original ? `Clone ${original.id}` : "New role"}
      description={original ? "The copy has the same saved grants and inherits the same roles. Nobody holds it yet." : "Name it now, and choose what it allows next."}
      onSubmit={submit}
      footer={<><DialogClose /><Button type="submit" variant="primary" pending={save.pending || loading}>{original ? "Clone" : "Create"}</Button></>}
    >
      <Field label="Name" hint="Services and policy files use this name, and it can’t be changed later." error={failure ?? save.errorFor("id") ?? (save.errorFor("description") ? null : save.errorFor())}>
        <Input value={name} placeholder="support_agent" onChange={(event) => setName(event.target.value)} />
      </Field>
      <Field label="Description" optional error={save.errorFor("description")}>
        <Input value={description} placeholder="Who it is for" onChange={(event) => setDescription(event.target.value)} />
      </Field>
    </Dialog>
  );
}
