import type { ReactNode } from "react";
import type { Save } from "@/components/save/use-save";
import { ExpiryInput } from "@/components/ui/expiry-input";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import type { Terms } from "./assignment-edits";

export const tidyTerms = ({ tenant, expiresAt }: Terms): Terms => ({ tenant: tenant?.trim() || null, expiresAt });

/** Where an assignment counts, and for how long. */
export function TermsFields({ value, onChange, save }: { value: Terms; onChange: (terms: Terms) => void; save: Save }): ReactNode {
  return (
    <>
      <Field label="Tenant" optional hint="The role then counts only in requests for this tenant." error={save.errorFor("tenant")}>
        <Input value={value.tenant ?? ""} placeholder="Every tenant" onChange={(event) => onChange({ ...value, tenant: event.target.value })} />
      </Field>
      <Field label="Expires" error={save.errorFor("expiresAt")}>
        <ExpiryInput value={value.expiresAt} onChange={(expiresAt) => onChange({ ...value, expiresAt })} />
      </Field>
    </>
  );
}
