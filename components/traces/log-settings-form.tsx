"use client";

import { useState, type FormEvent, type ReactNode } from "react";
import { useAction } from "@/components/settings/use-action";
import { useCanEdit } from "@/components/shell/viewer";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Checkbox } from "@/components/ui/checkbox";
import { Field } from "@/components/ui/field";
import { plural } from "@/components/ui/format";
import { Input } from "@/components/ui/input";
import { toast } from "@/components/ui/toast";
import type { LogSettings } from "@/lib/store/decisions/settings";
import { configureDecisionLog } from "./actions";

const modes = [
  { value: "all", label: "Every decision", hint: "Checks, filters and lists of permissions." },
  { value: "denials", label: "Denials only", hint: "Checks that were refused, and filters that no record can pass." },
  { value: "off", label: "Nothing", hint: "Entries that are already there stay until they are too old." },
] as const;

export function LogSettingsForm({ saved }: { saved: LogSettings }): ReactNode {
  const canEdit = useCanEdit();
  const [mode, setMode] = useState(saved.mode);
  const [days, setDays] = useState(String(saved.retentionDays));
  const save = useAction(["retentionDays"]);
  const retentionDays = Number(days);

  function submit(event: FormEvent): void {
    event.preventDefault();
    save.run(() => configureDecisionLog({ mode, retentionDays }), () => toast.success("Saved"));
  }

  return (
    <form onSubmit={submit} noValidate className="flex max-w-xl flex-col gap-4">
      <fieldset disabled={!canEdit} className="flex flex-col gap-1">
        <legend className="mb-1.5 font-medium">What to record</legend>
        {modes.map(({ value, ...words }) => <Checkbox key={value} type="radio" name="mode" checked={mode === value} onChange={() => setMode(value)} {...words} />)}
      </fieldset>
      <Field label="Days to keep entries" hint="The policy’s history is kept for good." error={save.errorFor("retentionDays")}>
        <Input type="number" min={1} max={3650} disabled={!canEdit} className="max-w-28" value={days} onChange={(event) => setDays(event.target.value)} />
      </Field>
      {retentionDays >= 1 && retentionDays < saved.retentionDays && (
        <Callout tone="warning">Within ten minutes of saving, entries older than {plural(retentionDays, "day")} will be deleted for good.</Callout>
      )}
      {save.message && <Callout tone="danger">{save.message}</Callout>}
      {canEdit && (
        <div><Button type="submit" variant="primary" pending={save.pending} disabled={mode === saved.mode && retentionDays === saved.retentionDays}>Save</Button></div>
      )}
    </form>
  );
}
