"use client";

import { useEffect, useEffectEvent, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { useUnsavedChanges } from "./unsaved-changes";

interface SaveBarProps {
  dirty: boolean;
  onSave: () => void;
  onDiscard: () => void;
  /** Replaces "Unsaved changes". */
  children?: ReactNode;
}

/** Goes last in a form that is edited in place. While `dirty` it floats at the bottom, takes Ctrl/⌘-S, and asks before leaving. */
export function SaveBar({ dirty, onSave, onDiscard, children }: SaveBarProps): ReactNode {
  useUnsavedChanges(dirty);
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (!document.querySelector("[role=dialog]")) onSave();
  });
  useEffect(() => {
    if (!dirty) return;
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    document.addEventListener("keydown", listener);
    return () => document.removeEventListener("keydown", listener);
  }, [dirty]);

  if (!dirty) return null;
  return (
    <div role="group" aria-label="Unsaved changes" className="floating sticky bottom-4 z-30! mx-auto mt-4 flex w-fit max-w-full flex-wrap items-center justify-end gap-2 py-2 pr-2 pl-3.5">
      <p role="status" className="mr-3 font-medium">{children ?? "Unsaved changes"}</p>
      <Button variant="ghost" onClick={onDiscard}>Discard</Button>
      <Button variant="primary" onClick={onSave}>Review and save</Button>
    </div>
  );
}
