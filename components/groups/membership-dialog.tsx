"use client";

import { useState, type ReactNode } from "react";
import { membershipsOf } from "@/components/actors/assignment-edits";
import { holderWords, type Holder } from "@/components/actors/holder";
import { MultiPicker, type Choice } from "@/components/picker/picker";
import { adding, removing } from "@/components/save/edits";
import { useSave, type Save } from "@/components/save/use-save";
import { Button } from "@/components/ui/button";
import { Dialog, DialogClose } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import type { MembershipRow } from "@/lib/policy/rows";

const pairsOf = (actors: readonly Holder[], groups: readonly Holder[]): MembershipRow[] => membershipsOf(actors.map(({ id }) => id), groups.map(({ id }) => id));

function joinGroups(save: Save, actors: readonly Holder[], groups: readonly Holder[], onSaved: () => void): void {
  const what = `${holderWords(actors)} to ${holderWords(groups)}`;
  save.review(pairsOf(actors, groups).map((row) => adding("membership", row)), { title: `Add ${what}`, confirm: "Add", done: `Added ${what}`, onSaved });
}

export function leaveGroups(save: Save, actors: readonly Holder[], groups: readonly Holder[], onSaved?: () => void): void {
  const what = `${holderWords(actors)} from ${holderWords(groups)}`;
  save.review(pairsOf(actors, groups).map((row) => removing("membership", row)), { title: `Remove ${what}`, confirm: "Remove", danger: true, done: `Removed ${what}`, onSaved });
}

interface MembershipDialogProps {
  /** Actors, for which it asks for groups; or groups, for which it asks for actors. */
  given: readonly Holder[];
  remove?: boolean;
  onClose: () => void;
  onSaved?: () => void;
}

export function MembershipDialog({ given, remove, onClose, onSaved }: MembershipDialogProps): ReactNode {
  const save = useSave();
  const [picked, setPicked] = useState<Choice[]>([]);
  const [submitted, setSubmitted] = useState(false);
  const wanted = given[0]?.kind === "group" ? "actor" : "group";

  function submit(): void {
    setSubmitted(true);
    if (picked.length === 0) return;
    const [actors, groups] = wanted === "actor" ? [picked as Holder[], given] : [given, picked as Holder[]];
    (remove ? leaveGroups : joinGroups)(save, actors, groups, () => {
      onClose();
      onSaved?.();
    });
  }

  const who = holderWords(given);
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={remove ? `Remove ${who} from groups` : wanted === "actor" ? `Add members to ${who}` : `Add ${who} to groups`}
      description="Members hold a group’s roles and shares."
      onSubmit={submit}
      footer={<><DialogClose /><Button type="submit" variant="primary" pending={save.pending}>Review</Button></>}
    >
      <Field label={wanted === "actor" ? "Actors" : "Groups"} error={submitted && picked.length === 0 ? `Choose at least one ${wanted}.` : null}>
        <MultiPicker kind={wanted} value={picked} onChange={setPicked} />
      </Field>
    </Dialog>
  );
}
