"use client";

import { useState, type ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import type { User } from "@/lib/auth/users/user";
import { ActionDialog } from "../action-dialog";
import { announce } from "../announce";
import { useAction } from "../use-action";
import { deleteUser, editUser, resetUserPassword } from "./actions";
import { PasswordDialog } from "./password-dialog";
import { RoleField } from "./role-field";

export interface UserDialogProps {
  user: User;
  isSelf: boolean;
  onClose: () => void;
}

export function EditUser({ user, onClose }: UserDialogProps): ReactNode {
  const action = useAction(["name"]);
  // Only what was touched is sent, so that a rename can't undo another admin's change of role.
  const [changes, setChanges] = useState<Partial<Pick<User, "name" | "role">>>({});
  const save = (): void => action.run(() => editUser({ id: user.id, ...changes }), announce(`Saved ${user.email}`, onClose));
  return (
    <ActionDialog title={`Edit ${user.email}`} verb="Save" action={action} onClose={onClose} onSubmit={save}>
      <Field label="Name" optional error={action.errorFor("name")}>
        <Input value={changes.name ?? user.name ?? ""} onChange={(event) => setChanges({ ...changes, name: event.target.value })} />
      </Field>
      <RoleField value={changes.role ?? user.role} managed={user.managed} onChange={(role) => setChanges({ ...changes, role })} />
    </ActionDialog>
  );
}

export function ResetPassword({ user: { email }, onClose }: UserDialogProps): ReactNode {
  const action = useAction();
  const [password, setPassword] = useState<string | null>(null);
  if (password !== null) return <PasswordDialog email={email} password={password} onClose={onClose} />;
  return (
    <ActionDialog
      title={`Reset the password of ${email}?`}
      description="They are signed out everywhere, and you are shown a new password to give them."
      verb="Reset password"
      action={action}
      onClose={onClose}
      onSubmit={() => action.run(() => resetUserPassword({ email }), setPassword)}
    />
  );
}

export function SwitchUser({ user: { id, email, disabled }, isSelf, onClose }: UserDialogProps): ReactNode {
  const action = useAction();
  const verb = disabled ? "Enable" : "Disable";
  const effect = `${isSelf ? "You" : "They"} are signed out everywhere, and can’t sign in until an admin enables the account. API keys keep working.`;
  return (
    <ActionDialog
      title={`${verb} ${email}?`}
      description={disabled ? "They can sign in again, as they did before." : effect}
      verb={verb}
      danger={!disabled}
      action={action}
      onClose={onClose}
      onSubmit={() => action.run(() => editUser({ id, disabled: !disabled }), announce(`${verb}d ${email}`, onClose))}
    />
  );
}

export function RemoveUser({ user: { id, email, managed }, isSelf, onClose }: UserDialogProps): ReactNode {
  const action = useAction();
  const effect = `${isSelf ? "You" : "They"} lose the console at once. History keeps the email, and API keys keep working.`;
  return (
    <ActionDialog
      title={`Remove ${email}?`}
      description={managed ? `${effect} The identity provider’s claim would let them back in: to prevent that, disable them instead.` : effect}
      verb="Remove"
      danger
      action={action}
      onClose={onClose}
      onSubmit={() => action.run(() => deleteUser({ id }), announce(`Removed ${email}`, onClose))}
    />
  );
}
