"use client";

import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/input";
import type { UserRole } from "@/lib/auth/levels";

const hints: Record<UserRole, string> = {
  auditor: "Reads the policy, its history and its traces, and changes nothing.",
  admin: "Changes the policy, console users and API keys.",
};

export function RoleField({ value, managed, onChange }: { value: UserRole; managed?: boolean; onChange: (role: UserRole) => void }): ReactNode {
  return (
    <Field label="Role" hint={managed ? "The identity provider sets this at each sign-in." : hints[value]}>
      <Select value={value} disabled={managed} onChange={(event) => onChange(event.target.value as UserRole)}>
        <option value="auditor">Auditor</option>
        <option value="admin">Admin</option>
      </Select>
    </Field>
  );
}
