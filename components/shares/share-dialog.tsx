"use client";

import { useState, useTransition, type ReactNode } from "react";
import { MultiPicker, Picker, type Choice } from "@/components/picker/picker";
import { callAction } from "@/components/save/call-action";
import { useConfirmLeaving, useUnsavedChanges } from "@/components/save/unsaved-changes";
import { useSave } from "@/components/save/use-save";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Dialog, DialogClose } from "@/components/ui/dialog";
import { ExpiryInput } from "@/components/ui/expiry-input";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { Progress } from "@/components/ui/progress";
import { Prose } from "@/components/ui/prose";
import type { ShareRow } from "@/lib/policy/rows";
import { AccessFields } from "./access-fields";
import { loadShareChoices, planShares } from "./actions";
import { AlreadyShared } from "./already-shared";
import { omissionsOf, type Omissions, type ShareForm } from "./share-form";
import { useLoaded } from "./use-loaded";

interface ShareDialogProps {
  /** A record that it names can't be changed. */
  initial: ShareForm;
  edited?: ShareRow;
  onClose: () => void;
}

const pairClass = "grid gap-4 sm:grid-cols-2";

export function ShareDialog({ initial, edited, onClose }: ShareDialogProps): ReactNode {
  const save = useSave();
  const confirmLeaving = useConfirmLeaving();
  const [start] = useState({ form: initial, edited });
  const [form, setForm] = useState(initial);
  const [submitted, setSubmitted] = useState(false);
  const [failure, setFailure] = useState<string>();
  const [planning, startPlanning] = useTransition();
  const choices = useLoaded(loadShareChoices, form.resource || null);
  const omitted: Omissions = submitted ? omissionsOf(form) : {};
  const fixed = start.form.key !== "";
  const record = `${form.resource} ${form.key}`;
  useUnsavedChanges(form !== start.form);

  function change(members: Partial<ShareForm>): void {
    setForm((last) => ({ ...last, ...members }));
    save.clearErrors();
  }

  function submit(): void {
    setSubmitted(true);
    if (Object.keys(omissionsOf(form)).length > 0) return;
    startPlanning(async () => {
      const planned = await callAction(planShares({ form, edited: start.edited }));
      setFailure(planned.ok ? undefined : planned.message);
      if (!planned.ok) return;
      const words = edited || form.deny ? { title: `Change access to ${record}` } : { title: `Share ${record}`, confirm: "Share", done: `Shared ${record}` };
      save.review(planned.value, { ...words, inlineErrors: true, onSaved: onClose });
    });
  }

  const marked = { tenant: save.errorFor("tenant"), expiresAt: save.errorFor("expiresAt"), description: save.errorFor("description") };
  const unmarked = failure ?? (choices?.ok === false ? choices.message : Object.values(marked).some(Boolean) ? undefined : save.errorFor());
  return (
    <Dialog
      open
      onOpenChange={() => confirmLeaving(onClose)}
      title={edited ? `Edit a share of ${record}` : fixed ? `Share ${record}` : "Share a record"}
      description={edited ? undefined : "Give people or groups access to one record, whatever their roles."}
      onSubmit={submit}
      footer={<><DialogClose /><Button type="submit" variant="primary" pending={planning || save.pending}>Review</Button></>}
    >
      {unmarked && <Callout tone="danger"><Prose>{unmarked}</Prose></Callout>}
      {!fixed && (
        <div className={pairClass}>
          <Field label="Resource" error={omitted.resource}>
            <Picker kind="resource" value={form.resource || null} onChange={(id) => (id ?? "") !== form.resource && change({ resource: id ?? "", key: "", actions: [], scope: null, fieldGroup: null })} />
          </Field>
          <Field label="Record" error={omitted.key}>
            <Picker kind="record" free resource={form.resource} disabled={form.resource === ""} placeholder="Search, or type an id" value={form.key || null} onChange={(key) => change({ key: key ?? "" })} />
          </Field>
        </div>
      )}
      <Field label="People and groups" error={omitted.holders}>
        <MultiPicker kind={["actor", "group"]} placeholder="Add people or groups" value={form.holders as Choice[]} onChange={(holders) => change({ holders })} />
      </Field>
      {form.resource !== "" && !choices && <Progress label="Loading its actions" />}
      {choices?.ok && <AccessFields key={form.resource} form={form} choices={choices.value} error={omitted.actions} onChange={change} />}
      <Field label="Expires" error={marked.expiresAt}>
        <ExpiryInput value={form.expiresAt} onChange={(expiresAt) => change({ expiresAt })} />
      </Field>
      <div className={pairClass}>
        <Field label="Tenant" optional error={marked.tenant}>
          <Input value={form.tenant} placeholder="Every tenant" onChange={(event) => change({ tenant: event.target.value })} />
        </Field>
        <Field label="Note" optional error={marked.description}>
          <Input value={form.description} placeholder="Why they need it" onChange={(event) => change({ description: event.target.value })} />
        </Field>
      </div>
      {!edited && form.key !== "" && <AlreadyShared resource={form.resource} recordKey={form.key} />}
    </Dialog>
  );
}
