"use client";

import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { OtherErrors } from "@/components/actors/other-errors";
import { adding, changing } from "@/components/save/edits";
import { useSave } from "@/components/save/use-save";
import { links } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { Button } from "@/components/ui/button";
import { Dialog, DialogClose } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import type { GroupRow } from "@/lib/policy/rows";

export function NewGroup(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <AdminOnly>
      <Button variant="primary" onClick={() => setOpen(true)}><Plus />New group</Button>
      {open && <GroupDialog onClose={() => setOpen(false)} />}
    </AdminOnly>
  );
}

/** Edits `group`, or makes a new one. */
export function GroupDialog({ group, onClose }: { group?: GroupRow; onClose: () => void }): ReactNode {
  const save = useSave();
  const [loaded] = useState(group);
  const [name, setName] = useState("");
  const [text, setText] = useState(group?.description ?? "");
  const [submitted, setSubmitted] = useState(false);
  const id = loaded?.id ?? name.trim();

  function submit(): void {
    setSubmitted(true);
    const description = text.trim() || null;
    const options = { quick: true, inlineErrors: true, onSaved: onClose };
    if (loaded) save.review([changing("group", loaded, { description })], { ...options, title: `Save ${id}`, done: `Saved ${id}` });
    else if (id !== "") save.review([adding("group", { id, description })], { ...options, title: `Create ${id}`, confirm: "Create", done: `Created ${id}`, redirect: links.group(id) });
  }

  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={loaded ? `Edit ${id}` : "New group"}
      description={loaded ? undefined : "Name it now, and choose its members and roles next."}
      onSubmit={submit}
      footer={<><DialogClose /><Button type="submit" variant="primary" pending={save.pending}>{loaded ? "Save" : "Create"}</Button></>}
    >
      {!loaded && (
        <Field label="Name" hint="Services and policy files use this name, and it can’t be changed later." error={submitted && id === "" ? "Give the group a name." : save.errorFor("id")}>
          <Input value={name} placeholder="support" onChange={(event) => setName(event.target.value)} />
        </Field>
      )}
      <Field label="Description" optional error={save.errorFor("description")}><Input value={text} placeholder="Who is in it" onChange={(event) => setText(event.target.value)} /></Field>
      <OtherErrors save={save} shown={["id", "description"]} />
    </Dialog>
  );
}
