"use client";

import { CalendarClock, Pencil, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { changing, removing } from "@/components/save/edits";
import { useSave } from "@/components/save/use-save";
import { AdminOnly } from "@/components/shell/viewer";
import { useSelection } from "@/components/table/selection";
import { Button } from "@/components/ui/button";
import { Dialog, DialogClose } from "@/components/ui/dialog";
import { ExpiryInput } from "@/components/ui/expiry-input";
import { Field } from "@/components/ui/field";
import { plural } from "@/components/ui/format";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import type { ShareRow } from "@/lib/policy/rows";
import { ShareDialog } from "./share-dialog";
import { formOf } from "./share-form";
import { holderName } from "./share-holder";

function useRemoval(): (shares: readonly ShareRow[], onSaved?: () => void) => void {
  const save = useSave();
  return (shares, onSaved) => {
    const what = plural(shares.length, "share");
    save.review(shares.map((share) => removing("share", share)), { title: `Remove ${what}`, confirm: "Remove", danger: true, done: `Removed ${what}`, onSaved });
  };
}

export function ShareMenu({ share, name }: { share: ShareRow; name: string | null }): ReactNode {
  const remove = useRemoval();
  const [editing, setEditing] = useState(false);
  return (
    <AdminOnly>
      <Menu label={`Actions for ${share.permission} of ${holderName(share, name)}`}>
        <MenuItem icon={<Pencil />} onSelect={() => setEditing(true)}>Edit</MenuItem>
        <MenuSeparator />
        <MenuItem danger icon={<Trash2 />} onSelect={() => remove([share])}>Remove</MenuItem>
      </Menu>
      {editing && <ShareDialog initial={formOf(share, name)} edited={share} onClose={() => setEditing(false)} />}
    </AdminOnly>
  );
}

export function SelectedShares(): ReactNode {
  const { rows, clear } = useSelection<ShareRow>();
  const remove = useRemoval();
  const save = useSave();
  const [expiresAt, setExpiresAt] = useState(rows[0]?.expiresAt ?? null);
  const title = `Set the expiry of ${plural(rows.length, "share")}`;
  return (
    <>
      <Dialog
        title={title}
        trigger={<Button><CalendarClock />Set expiry</Button>}
        onSubmit={() => save.review(rows.map((share) => changing("share", share, { expiresAt })), { title, onSaved: clear })}
        footer={<><DialogClose /><Button type="submit" variant="primary">Review</Button></>}
      >
        <Field label="Expires"><ExpiryInput value={expiresAt} onChange={setExpiresAt} /></Field>
      </Dialog>
      <Button onClick={() => remove(rows, clear)}><Trash2 />Remove</Button>
    </>
  );
}
