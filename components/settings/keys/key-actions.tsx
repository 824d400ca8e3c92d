"use client";

import { Pencil, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { ExpiryInput } from "@/components/ui/expiry-input";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { Time } from "@/components/ui/time";
import type { ApiKey } from "@/lib/auth/api-keys";
import { ActionDialog } from "../action-dialog";
import { announce } from "../announce";
import { useAction } from "../use-action";
import { editKey, revokeKey } from "./actions";

interface KeyDialogProps {
  apiKey: ApiKey;
  onClose: () => void;
}

export function KeyActions({ apiKey }: { apiKey: ApiKey }): ReactNode {
  const [open, setOpen] = useState<"edit" | "revoke" | null>(null);
  return (
    <>
      <Menu label={`Actions for ${apiKey.name}`}>
        <MenuItem icon={<Pencil />} onSelect={() => setOpen("edit")}>Edit</MenuItem>
        <MenuSeparator />
        <MenuItem icon={<Trash2 />} danger onSelect={() => setOpen("revoke")}>Revoke</MenuItem>
      </Menu>
      {open === "edit" && <EditKey apiKey={apiKey} onClose={() => setOpen(null)} />}
      {open === "revoke" && <RevokeKey apiKey={apiKey} onClose={() => setOpen(null)} />}
    </>
  );
}

function EditKey({ apiKey, onClose }: KeyDialogProps): ReactNode {
  const action = useAction(["name", "expiresAt"]);
  const [changes, setChanges] = useState<Partial<Pick<ApiKey, "name" | "expiresAt">>>({});
  const { id, name, expiresAt } = { ...apiKey, ...changes };
  const save = (): void => action.run(() => editKey({ id, ...changes }), announce(`Saved ${name}`, onClose));
  return (
    <ActionDialog title={`Edit ${apiKey.name}`} verb="Save" action={action} onClose={onClose} onSubmit={save}>
      <Field label="Name" error={action.errorFor("name")}>
        <Input value={name} onChange={(event) => setChanges({ ...changes, name: event.target.value })} />
      </Field>
      <Field label="Expires" hint="To replace a key, make a new one and let this one expire." error={action.errorFor("expiresAt")}>
        <ExpiryInput value={expiresAt} onChange={(time) => setChanges({ ...changes, expiresAt: time })} />
      </Field>
    </ActionDialog>
  );
}

function RevokeKey({ apiKey: { id, name, lastUsedAt }, onClose }: KeyDialogProps): ReactNode {
  const action = useAction();
  return (
    <ActionDialog
      title={`Revoke ${name}?`}
      description="Whatever uses this key is refused from its next request. This can’t be undone."
      verb="Revoke"
      danger
      action={action}
      onClose={onClose}
      onSubmit={() => action.run(() => revokeKey({ id }), announce(`Revoked ${name}`, onClose))}
    >
      <p>{lastUsedAt ? <>Last used: <Time value={lastUsedAt} />.</> : "It has never been used."}</p>
    </ActionDialog>
  );
}
