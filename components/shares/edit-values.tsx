"use client";

import { Pencil } from "lucide-react";
import { useState, type ReactNode } from "react";
import { RecordDialog } from "@/components/resources/records/record-dialog";
import type { RecordFields } from "@/components/resources/records/record-fields";
import { AdminOnly } from "@/components/shell/viewer";
import { Button } from "@/components/ui/button";
import type { RecordRow } from "@/lib/policy/rows";

export function EditValues({ shape, recordKey, known }: { shape: RecordFields; recordKey: string; known: RecordRow | undefined }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <AdminOnly>
      <Button onClick={() => setOpen(true)}><Pencil />{known ? "Edit values" : "Add values"}</Button>
      {open && <RecordDialog shape={shape} record={known} startKey={recordKey} onClose={() => setOpen(false)} />}
    </AdminOnly>
  );
}
