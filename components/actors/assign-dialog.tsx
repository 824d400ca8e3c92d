"use client";

import { useState, useTransition, type ReactNode } from "react";
import { MultiPicker, type Choice } from "@/components/picker/picker";
import { callAction } from "@/components/save/call-action";
import { removing } from "@/components/save/edits";
import { useSave } from "@/components/save/use-save";
import { Button } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { Dialog, DialogClose } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { plural } from "@/components/ui/format";
import { loadAssignments } from "./actions";
import { assigning, type Terms } from "./assignment-edits";
import { holderWords, type Holder } from "./holder";
import { OtherErrors } from "./other-errors";
import { TermsFields, tidyTerms } from "./terms-fields";

export interface AssignTarget {
  /** The dialog asks for whichever of these it isn't given. */
  holders?: readonly Holder[];
  role?: string;
}

interface AssignDialogProps extends AssignTarget {
  /** Takes the roles away instead, in every tenant. */
  remove?: boolean;
  onClose: () => void;
  onSaved?: () => void;
}

export function AssignDialog({ holders: given, role, remove, onClose, onSaved }: AssignDialogProps): ReactNode {
  const save = useSave();
  const [pickedRoles, setRoles] = useState<Choice[]>([]);
  const [pickedHolders, setHolders] = useState<Choice[]>([]);
  const [terms, setTerms] = useState<Terms>({ tenant: null, expiresAt: null });
  const [submitted, setSubmitted] = useState(false);
  const [failure, setFailure] = useState<string>();
  const [loading, startLoading] = useTransition();
  const holders = given ?? (pickedHolders as Holder[]);
  const roles = role === undefined ? pickedRoles.map(({ id }) => id) : [role];

  function finish(): void {
    onClose();
    onSaved?.();
  }

  async function review(): Promise<void> {
    const held = await callAction(loadAssignments({ holders: holders.map(({ kind, id }) => ({ kind, id })), roles }));
    if (!held.ok) return setFailure(held.message);
    const [what, who] = [roles.length === 1 ? roles[0] : plural(roles.length, "role"), holderWords(holders)];
    const options = { inlineErrors: true, onSaved: finish };
    if (!remove) return save.review(assigning(holders, roles, tidyTerms(terms), held.value), { ...options, title: `Assign ${what} to ${who}`, confirm: "Assign", done: `Assigned ${what} to ${who}` });
    if (held.value.length === 0) return setFailure(`None of them has a direct assignment of ${what}. A role that comes through a group is removed on the group’s page.`);
    save.review(held.value.map((row) => removing("assignment", row)), { ...options, title: `Remove ${what} from ${who}`, confirm: "Remove", danger: true, done: `Removed ${what}` });
  }

  function submit(): void {
    setSubmitted(true);
    setFailure(undefined);
    if (holders.length > 0 && roles.length > 0) startLoading(review);
  }

  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={given ? `${remove ? "Remove roles from" : "Assign roles to"} ${holderWords(given)}` : `Assign ${role ?? "roles"}`}
      description={remove ? "Their own assignments are removed, in every tenant." : "Whoever already has a role in this tenant gets the new expiry."}
      onSubmit={submit}
      footer={<><DialogClose /><Button type="submit" variant="primary" pending={save.pending || loading}>Review</Button></>}
    >
      {role === undefined && (
        <Field label="Roles" error={submitted && roles.length === 0 ? "Choose at least one role." : null}><MultiPicker kind="role" value={pickedRoles} onChange={setRoles} /></Field>
      )}
      {!given && (
        <Field label="Actors and groups" error={submitted && holders.length === 0 ? "Choose at least one actor or group." : null}>
          <MultiPicker kind={["actor", "group"]} value={pickedHolders} onChange={setHolders} />
        </Field>
      )}
      {!remove && <TermsFields value={terms} onChange={setTerms} save={save} />}
      {failure && <Callout tone="danger">{failure}</Callout>}
      <OtherErrors save={save} shown={["tenant", "expiresAt"]} />
    </Dialog>
  );
}
