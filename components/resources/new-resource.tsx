"use client";

import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Picker } from "@/components/picker/picker";
import { useSave } from "@/components/save/use-save";
import { links } from "@/components/shell/links";
import { Button, type ButtonLook } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/checkbox";
import { Dialog, DialogClose } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { isName } from "@/lib/expr/tokens";
import { NameChoices } from "./name-choices";
import { creationOf, usualActions } from "./resource-edits";

interface NewResourceProps extends Pick<ButtonLook, "variant"> {
  domain?: string;
  /** With no domains to choose from, the dialog doesn't mention them. */
  hasDomains: boolean;
}

export function NewResource({ variant = "primary", ...props }: NewResourceProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant={variant} onClick={() => setOpen(true)}><Plus />New resource</Button>
      {open && <ResourceDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}

function ResourceDialog({ domain: given, hasDomains, onClose }: NewResourceProps & { onClose: () => void }): ReactNode {
  const save = useSave();
  const [name, setName] = useState("");
  const [description, setDescription] = useState("");
  const [domain, setDomain] = useState(given ?? null);
  const [actions, setActions] = useState<readonly string[]>(Object.keys(usualActions));
  const [always, setAlways] = useState(true);
  const [owned, setOwned] = useState(false);
  const [owner, setOwner] = useState("owner_id");
  const [tried, setTried] = useState(false);
  const id = name.trim();
  const badOwner = owned && !isName(owner.trim());

  function submit(): void {
    setTried(true);
    if (id === "" || badOwner) return;
    const edits = creationOf({ id, description, domain, actions, always, owner: owned ? owner.trim() : null });
    save.review(edits, { title: `Create ${id}`, confirm: "Create", done: `Created ${id}`, quick: true, inlineErrors: true, redirect: links.resource(id), onSaved: onClose });
  }

  const errors = {
    description: save.errorFor("description"),
    domain: save.errorFor("domain"),
    owner: tried && badOwner ? "Use letters, digits and `_`, and begin with a letter." : owned ? save.errorFor("where") : undefined,
  };
  const nameError = tried && id === "" ? "Give the resource a name." : (save.errorFor("id") ?? (Object.values(errors).some(Boolean) ? null : save.errorFor()));
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title="New resource"
      description="A kind of thing that your services protect, such as a post or an invoice."
      onSubmit={submit}
      footer={<><DialogClose /><Button type="submit" variant="primary" pending={save.pending}>Create</Button></>}
    >
      <Field label="Name" hint="Services use this name when they ask, and it can’t be changed later." error={nameError}>
        <Input value={name} placeholder="invoice" onChange={(event) => setName(event.target.value)} />
      </Field>
      <Field label="Description" optional error={errors.description}>
        <Input value={description} placeholder="A bill to a customer" onChange={(event) => setDescription(event.target.value)} />
      </Field>
      {hasDomains && (
        <Field label="Domain" optional hint="It gets the domain’s scopes." error={errors.domain}>
          <Picker kind="domain" value={domain} onChange={setDomain} />
        </Field>
      )}
      <NameChoices legend="Actions" hint="What can be done to it. You can add others, such as approve, next." names={Object.keys(usualActions)} chosen={actions} onChange={setActions} />
      <fieldset className="flex flex-col gap-1">
        <legend className="mb-1 font-medium">Scopes</legend>
        <Checkbox label="always" hint="Lets a role reach every record." checked={always} onChange={(event) => setAlways(event.target.checked)} />
        <Checkbox label="own" hint="Lets a role reach only the records that the actor owns." checked={owned} onChange={(event) => setOwned(event.target.checked)} />
      </fieldset>
      {owned && (
        <Field label="Attribute that holds the owner’s id" error={errors.owner}>
          <Input mono value={owner} onChange={(event) => setOwner(event.target.value)} />
        </Field>
      )}
    </Dialog>
  );
}
