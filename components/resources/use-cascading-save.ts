"use client";

import { useState } from "react";
import { callAction } from "@/components/save/call-action";
import type { Edit } from "@/components/save/edits";
import type { Proposal } from "@/components/save/proposal";
import type { SaveOptions } from "@/components/save/save-request";
import { useSave, type Save } from "@/components/save/use-save";
import { toast } from "@/components/ui/toast";
import { escapeProto } from "@/lib/base/proto-member";
import { findConsequences } from "./actions";
import { consequenceWords } from "./consequence-words";

export const deletion = (name: string, description: string): SaveOptions => ({ title: `Delete ${name}`, description, confirm: "Delete", danger: true, done: `Deleted ${name}` });

/** `useSave`, for edits that take something out of the model. What names that thing is put in the same review. */
export function useCascadingSave(): Save {
  const save = useSave();
  const [finding, setFinding] = useState(false);

  async function review(edits: readonly Edit[], options: SaveOptions): Promise<void> {
    setFinding(true);
    // A menu item has gone by now, and can't show the wait itself.
    const slow = setTimeout(() => toast.loading("Working out what this affects…", { id: options.title }), 300);
    const result = await callAction(findConsequences({ edits: escapeProto(edits) as unknown as Proposal["edits"] }));
    clearTimeout(slow);
    toast.dismiss(options.title);
    setFinding(false);
    if (!result.ok) return void toast.error(result.message);
    const description = [options.description, ...consequenceWords(result.value)].filter(Boolean).join(" ");
    save.review([...edits, ...result.value], { ...options, description, quick: options.quick && result.value.length === 0 });
  }

  return { ...save, pending: save.pending || finding, review: (edits, options) => void review(edits, options) };
}
