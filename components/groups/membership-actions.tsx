"use client";

import { UserMinus, UserPlus } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Holder } from "@/components/actors/holder";
import { useSave } from "@/components/save/use-save";
import { AdminOnly } from "@/components/shell/viewer";
import { Button } from "@/components/ui/button";
import { Menu, MenuItem } from "@/components/ui/menu";
import { leaveGroups, MembershipDialog } from "./membership-dialog";

/** Adds actors to a group, or an actor to groups. */
export function AddMembership({ to }: { to: Holder }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <AdminOnly>
      <Button onClick={() => setOpen(true)}><UserPlus />{to.kind === "group" ? "Add members" : "Add to group"}</Button>
      {open && <MembershipDialog given={[to]} onClose={() => setOpen(false)} />}
    </AdminOnly>
  );
}

/** `name` is that of the row which the menu is in. */
export function MembershipMenu({ actor, group, name }: { actor: string; group: string; name: string }): ReactNode {
  const save = useSave();
  return (
    <AdminOnly>
      <Menu label={`Actions for ${name}`}>
        <MenuItem danger icon={<UserMinus />} onSelect={() => leaveGroups(save, [{ kind: "actor", id: actor }], [{ kind: "group", id: group }])}>Remove from the group</MenuItem>
      </Menu>
    </AdminOnly>
  );
}
