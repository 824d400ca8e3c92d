"use client";

import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useSave } from "@/components/save/use-save";
import { links } from "@/components/shell/links";
import { Button } from "@/components/ui/button";

const description = "This is saved as a new revision. Nothing leaves the history.";

/** Takes back one revision, and leaves what was saved after it. */
export function RevertButton({ revision }: { revision: number }): ReactNode {
  const save = useSave();
  const title = `Revert revision ${revision}`;
  const options = { title, reason: title, description, confirm: "Revert", done: "Reverted", redirect: links.history, undo: { from: revision, to: revision - 1 } };
  return <Button variant="primary" pending={save.pending} onClick={() => save.review([], options)}><Undo2 />Revert</Button>;
}

/** Takes back everything since a revision. */
export function RestoreButton({ revision, latest }: { revision: number; latest: number }): ReactNode {
  const save = useSave();
  const title = `Go back to revision ${revision}`;
  const options = { title, reason: title, description, confirm: "Go back", danger: true, done: "Restored", redirect: links.history, undo: { from: latest, to: revision } };
  return <Button pending={save.pending} onClick={() => save.review([], options)}><Undo2 />{title}</Button>;
}
