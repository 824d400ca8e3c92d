"use client";

import { Copy, GitCompareArrows, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { removing } from "@/components/save/edits";
import { useSave } from "@/components/save/use-save";
import { links } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { Button, ButtonLink } from "@/components/ui/button";
import { plural } from "@/components/ui/format";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import type { RoleRow } from "@/lib/policy/rows";
import { RoleDialog } from "./role-dialog";
import { inheritanceOf } from "./role-edits";

/** What can be done to a whole role: a menu in its row, and buttons on its page. */
export function RoleActions({ role, heirs, place }: { role: RoleRow; heirs: readonly string[]; place: "row" | "page" }): ReactNode {
  const save = useSave();
  const [cloning, setCloning] = useState(false);
  const clone = (): void => setCloning(true);

  function remove(): void {
    save.review([removing("role", role), ...heirs.map((heir) => removing("inheritance", inheritanceOf(heir, role.id)))], {
      title: `Delete ${role.id}`,
      description: `Its grants and assignments go with it${heirs.length > 0 ? `, and ${plural(heirs.length, "role")} will no longer inherit it` : ""}. The history can bring it all back.`,
      confirm: "Delete",
      danger: true,
      done: `Deleted ${role.id}`,
      redirect: place === "page" ? links.roles : undefined,
    });
  }

  return (
    <>
      {place === "page" ? (
        <>
          <ButtonLink href={links.compareRoles(role.id)}><GitCompareArrows />Compare</ButtonLink>
          <AdminOnly>
            <Button onClick={clone}><Copy />Clone</Button>
            <Button onClick={remove}><Trash2 />Delete</Button>
          </AdminOnly>
        </>
      ) : (
        <Menu label={`Actions for ${role.id}`}>
          <MenuItem icon={<GitCompareArrows />} href={links.compareRoles(role.id)}>Compare</MenuItem>
          <AdminOnly>
            <MenuItem icon={<Copy />} onSelect={clone}>Clone</MenuItem>
            <MenuSeparator />
            <MenuItem danger icon={<Trash2 />} onSelect={remove}>Delete</MenuItem>
          </AdminOnly>
        </Menu>
      )}
      {cloning && <RoleDialog original={role} onClose={() => setCloning(false)} />}
    </>
  );
}
