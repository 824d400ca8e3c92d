"use client";

import { Play, Shield, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { removing } from "@/components/save/edits";
import { links } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { Button, ButtonLink } from "@/components/ui/button";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import type { ResourceRow } from "@/lib/policy/rows";
import { deletion, useCascadingSave } from "./use-cascading-save";

const description = "Its scopes, field groups and known records go with it, and every check on it will be denied.";

export function ResourceButtons({ resource }: { resource: ResourceRow }): ReactNode {
  const save = useCascadingSave();
  const remove = (): void => save.review([removing("resource", resource)], { ...deletion(resource.id, description), redirect: links.resources });
  return (
    <>
      <ButtonLink href={links.explain({ resource: resource.id })}><Play />Try a check</ButtonLink>
      <AdminOnly><Button pending={save.pending} onClick={remove}><Trash2 />Delete resource</Button></AdminOnly>
    </>
  );
}

export function ResourceMenu({ resource }: { resource: ResourceRow }): ReactNode {
  const save = useCascadingSave();
  return (
    <Menu label={`Actions for ${resource.id}`}>
      <MenuItem icon={<Shield />} href={links.resource(resource.id, { tab: "roles" })}>Roles that use it</MenuItem>
      <MenuItem icon={<Play />} href={links.explain({ resource: resource.id })}>Try a check</MenuItem>
      <AdminOnly>
        <MenuSeparator />
        <MenuItem danger icon={<Trash2 />} onSelect={() => save.review([removing("resource", resource)], deletion(resource.id, description))}>Delete</MenuItem>
      </AdminOnly>
    </Menu>
  );
}
