"use client";

import { Ban, CircleCheck, KeyRound, Pencil, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { EditUser, RemoveUser, ResetPassword, SwitchUser, type UserDialogProps } from "./user-dialogs";

const dialogs = { edit: EditUser, reset: ResetPassword, switch: SwitchUser, remove: RemoveUser };

export function UserActions({ user, isSelf }: Omit<UserDialogProps, "onClose">): ReactNode {
  const [open, setOpen] = useState<keyof typeof dialogs | null>(null);
  const OpenDialog = open && dialogs[open];
  return (
    <>
      <Menu label={`Actions for ${user.email}`}>
        <MenuItem icon={<Pencil />} onSelect={() => setOpen("edit")}>Edit</MenuItem>
        {!isSelf && !user.managed && <MenuItem icon={<KeyRound />} onSelect={() => setOpen("reset")}>Reset password</MenuItem>}
        <MenuItem icon={user.disabled ? <CircleCheck /> : <Ban />} onSelect={() => setOpen("switch")}>{user.disabled ? "Enable" : "Disable"}</MenuItem>
        <MenuSeparator />
        <MenuItem icon={<Trash2 />} danger onSelect={() => setOpen("remove")}>Remove</MenuItem>
      </Menu>
      {OpenDialog && <OpenDialog user={user} isSelf={isSelf} onClose={() => setOpen(null)} />}
    </>
  );
}
