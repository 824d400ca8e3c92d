"use client";

import { Pencil, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { adding, changing } from "@/components/save/edits";
import { useSave } from "@/components/save/use-save";
import { links } from "@/components/shell/links";
import { Button } from "@/components/ui/button";
import { Dialog, DialogClose } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import type { DomainRow } from "@/lib/policy/rows";

/** Creates a domain, or edits the description of `domain`. */
export function DomainButton({ domain }: { domain?: DomainRow }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant={domain ? "secondary" : "primary"} onClick={() => setOpen(true)}>{domain ? <><Pencil />Edit</> : <><Plus />New domain</>}</Button>
      {open && <DomainDialog domain={domain} onClose={() => setOpen(false)} />}
    </>
  );
}

function DomainDialog({ domain, onClose }: { domain: DomainRow | undefined; onClose: () => void }): ReactNode {
  const save = useSave();
  const [name, setName] = useState("");
  const [text, setText] = useState(domain?.description ?? "");
  const [tried, setTried] = useState(false);
  const id = domain?.id ?? name.trim();

  function submit(): void {
    setTried(true);
    const description = text.trim() || null;
    const options = { quick: true, inlineErrors: true, onSaved: onClose };
    if (domain) save.review([changing("domain", domain, { description })], { ...options, title: `Save ${id}` });
    else if (id !== "") save.review([adding("domain", { id, description })], { ...options, title: `Create ${id}`, confirm: "Create", done: `Created ${id}`, redirect: links.domain(id) });
  }

  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={domain ? `Edit ${id}` : "New domain"}
      description={domain ? undefined : "Name it now, and give it scopes and resources next."}
      onSubmit={submit}
      footer={<><DialogClose /><Button type="submit" variant="primary" pending={save.pending}>{domain ? "Save" : "Create"}</Button></>}
    >
      {!domain && (
        <Field label="Name" hint="Policy files use this name, and it can’t be changed later." error={tried && id === "" ? "Give the domain a name." : save.errorFor("id")}>
          <Input value={name} placeholder="billing" onChange={(event) => setName(event.target.value)} />
        </Field>
      )}
      <Field label="Description" optional error={save.errorFor("id") ? null : save.errorFor()}>
        <Input value={text} placeholder="What its resources have in common" onChange={(event) => setText(event.target.value)} />
      </Field>
    </Dialog>
  );
}
