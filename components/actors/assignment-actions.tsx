"use client";

import { Pencil, Plus, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { changing, removing } from "@/components/save/edits";
import { useSave, type Save } from "@/components/save/use-save";
import { AdminOnly } from "@/components/shell/viewer";
import { useSelection } from "@/components/table/selection";
import { Button } from "@/components/ui/button";
import { Dialog, DialogClose } from "@/components/ui/dialog";
import { plural } from "@/components/ui/format";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import type { AssignmentRow } from "@/lib/policy/rows";
import { AssignDialog, type AssignTarget } from "./assign-dialog";
import type { Terms } from "./assignment-edits";
import { holderOf } from "./holder";
import { OtherErrors } from "./other-errors";
import { TermsFields, tidyTerms } from "./terms-fields";

export function AssignButton(target: AssignTarget): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <AdminOnly>
      <Button onClick={() => setOpen(true)}><Plus />{target.role === undefined ? "Assign role" : "Assign"}</Button>
      {open && <AssignDialog {...target} onClose={() => setOpen(false)} />}
    </AdminOnly>
  );
}

function unassign(save: Save, rows: readonly AssignmentRow[], onSaved?: () => void): void {
  const [first] = rows;
  const what = first && rows.length === 1 ? `${first.role} from ${holderOf(first).id}` : plural(rows.length, "assignment");
  save.review(rows.map((row) => removing("assignment", row)), { title: `Remove ${what}`, confirm: "Remove", danger: true, done: `Removed ${what}`, onSaved });
}

export function AssignmentMenu({ assignment }: { assignment: AssignmentRow }): ReactNode {
  const save = useSave();
  const [edited, setEdited] = useState<AssignmentRow | null>(null);
  return (
    <AdminOnly>
      <Menu label={`Actions for ${assignment.role} of ${holderOf(assignment).id}`}>
        <MenuItem icon={<Pencil />} onSelect={() => setEdited(assignment)}>Change tenant or expiry</MenuItem>
        <MenuSeparator />
        <MenuItem danger icon={<Trash2 />} onSelect={() => unassign(save, [assignment])}>Remove</MenuItem>
      </Menu>
      {edited && <TermsDialog assignment={edited} onClose={() => setEdited(null)} />}
    </AdminOnly>
  );
}

export function RemoveSelectedAssignments(): ReactNode {
  const save = useSave();
  const { rows, clear } = useSelection<AssignmentRow>();
  return <Button size="sm" onClick={() => unassign(save, rows, clear)}><Trash2 />Remove</Button>;
}

function TermsDialog({ assignment, onClose }: { assignment: AssignmentRow; onClose: () => void }): ReactNode {
  const save = useSave();
  const [terms, setTerms] = useState<Terms>(assignment);
  const title = `Change ${assignment.role} for ${holderOf(assignment).id}`;
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={title}
      onSubmit={() => save.review([changing("assignment", assignment, tidyTerms(terms))], { title, inlineErrors: true, onSaved: onClose })}
      footer={<><DialogClose /><Button type="submit" variant="primary" pending={save.pending}>Review</Button></>}
    >
      <TermsFields value={terms} onChange={setTerms} save={save} />
      <OtherErrors save={save} shown={["tenant", "expiresAt"]} />
    </Dialog>
  );
}
