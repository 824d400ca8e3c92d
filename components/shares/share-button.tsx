"use client";

import { Share2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Choice } from "@/components/picker/picker";
import { AdminOnly } from "@/components/shell/viewer";
import { Button, type ButtonLook } from "@/components/ui/button";
import { ShareDialog } from "./share-dialog";
import { blankForm } from "./share-form";

interface ShareButtonProps extends ButtonLook {
  resource?: string;
  /** With `resource`, the record to share. */
  recordKey?: string;
  holders?: readonly Choice[];
}

/** Opens the share dialog, filled in with what is known. Auditors don't see it. */
export function ShareButton({ resource = "", recordKey = "", holders = [], ...look }: ShareButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <AdminOnly>
      <Button {...look} onClick={() => setOpen(true)}><Share2 />{recordKey === "" ? "Share a record" : "Share"}</Button>
      {open && <ShareDialog initial={{ ...blankForm, resource, key: recordKey, holders: [...holders] }} onClose={() => setOpen(false)} />}
    </AdminOnly>
  );
}
