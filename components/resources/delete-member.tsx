"use client";

import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Edit } from "@/components/save/edits";
import { AdminOnly } from "@/components/shell/viewer";
import { Button } from "@/components/ui/button";
import { deletion, useCascadingSave } from "./use-cascading-save";

interface DeleteMemberProps {
  name: string;
  edit: Edit;
  /** What deleting it will affect, besides the grants that name it. */
  description: string;
  place: "row" | "page";
  listHref: string;
}

/** The button that deletes a part of the model, in its row or on its page. */
export function DeleteMember({ name, edit, description, place, listHref }: DeleteMemberProps): ReactNode {
  const save = useCascadingSave();
  const remove = (): void => save.review([edit], { ...deletion(name, description), redirect: place === "page" ? listHref : undefined });
  return (
    <AdminOnly>
      {place === "page" ? (
        <Button pending={save.pending} onClick={remove}><Trash2 /><span className="max-w-40 truncate">Delete {name}</span></Button>
      ) : <Button variant="ghost" size="icon-sm" aria-label={`Delete ${name}`} onClick={remove}><Trash2 /></Button>}
    </AdminOnly>
  );
}
