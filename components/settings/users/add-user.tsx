"use client";

import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input, Select } from "@/components/ui/input";
import { toast } from "@/components/ui/toast";
import type { UserRole } from "@/lib/auth/levels";
import { ActionDialog } from "../action-dialog";
import { useAction } from "../use-action";
import { addUser } from "./actions";
import { PasswordDialog } from "./password-dialog";
import { RoleField } from "./role-field";

export function AddUser({ hasSingleSignOn }: { hasSingleSignOn: boolean }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button variant="primary" onClick={() => setOpen(true)}><Plus />Add user</Button>
      {isOpen && <AddUserDialog hasSingleSignOn={hasSingleSignOn} onClose={() => setOpen(false)} />}
    </>
  );
}

function AddUserDialog({ hasSingleSignOn, onClose }: { hasSingleSignOn: boolean; onClose: () => void }): ReactNode {
  const action = useAction(["email", "name"]);
  const [user, setUser] = useState({ email: "", name: "", role: "auditor" as UserRole, withPassword: !hasSingleSignOn });
  const [added, setAdded] = useState<{ email: string; password: string } | null>(null);
  if (added) return <PasswordDialog {...added} onClose={onClose} />;

  function finish({ email, password }: { email: string; password: string | null }): void {
    if (password !== null) return setAdded({ email, password });
    toast.success(`${email} can now use single sign-on`);
    onClose();
  }

  return (
    <ActionDialog title="Add a console user" verb="Add user" action={action} onClose={onClose} onSubmit={() => action.run(() => addUser(user), finish)}>
      <Field label="Email" error={action.errorFor("email")}>
        <Input type="email" value={user.email} onChange={(event) => setUser({ ...user, email: event.target.value })} />
      </Field>
      <Field label="Name" optional error={action.errorFor("name")}>
        <Input value={user.name} onChange={(event) => setUser({ ...user, name: event.target.value })} />
      </Field>
      <RoleField value={user.role} onChange={(role) => setUser({ ...user, role })} />
      {hasSingleSignOn && (
        <Field label="Signs in with" hint="Grantbook sends no email, so let them know yourself.">
          <Select value={user.withPassword ? "password" : "oidc"} onChange={(event) => setUser({ ...user, withPassword: event.target.value === "password" })}>
            <option value="oidc">Single sign-on</option>
            <option value="password">A generated password</option>
          </Select>
        </Field>
      )}
    </ActionDialog>
  );
}
