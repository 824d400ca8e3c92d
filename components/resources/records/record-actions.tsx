"use client";

import { FileText, Pencil, Play, Plus, Share2, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { removing } from "@/components/save/edits";
import { useSave, type Save } from "@/components/save/use-save";
import { ShareDialog } from "@/components/shares/share-dialog";
import { blankForm } from "@/components/shares/share-form";
import { links } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { useSelection } from "@/components/table/selection";
import { Button } from "@/components/ui/button";
import { plural } from "@/components/ui/format";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import type { RecordRow } from "@/lib/policy/rows";
import { deletion } from "../use-cascading-save";
import { RecordDialog } from "./record-dialog";
import type { RecordFields } from "./record-fields";

function forget(save: Save, records: readonly RecordRow[], onSaved?: () => void): void {
  const name = records.length === 1 && records[0] ? records[0].key : plural(records.length, "record");
  const description = "Grantbook forgets the values, so a check must send them itself. Shares stay, and nothing changes in your service.";
  save.review(records.map((record) => removing("record", record)), { ...deletion(name, description), onSaved });
}

export function NewRecord({ shape }: { shape: RecordFields }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="primary" onClick={() => setOpen(true)}><Plus />New record</Button>
      {open && <RecordDialog shape={shape} onClose={() => setOpen(false)} />}
    </>
  );
}

export function RecordMenu({ shape, record }: { shape: RecordFields; record: RecordRow }): ReactNode {
  const save = useSave();
  const [open, setOpen] = useState<"edit" | "share" | null>(null);
  const close = (): void => setOpen(null);
  return (
    <>
      <Menu label={`Actions for ${record.key}`}>
        <AdminOnly>
          <MenuItem icon={<Pencil />} onSelect={() => setOpen("edit")}>Edit</MenuItem>
          <MenuItem icon={<Share2 />} onSelect={() => setOpen("share")}>Share</MenuItem>
        </AdminOnly>
        <MenuItem icon={<FileText />} href={links.record(record.resource, record.key)}>See its shares</MenuItem>
        <MenuItem icon={<Play />} href={links.explain({ resource: record.resource, id: record.key })}>Try a check</MenuItem>
        <AdminOnly>
          <MenuSeparator />
          <MenuItem danger icon={<Trash2 />} onSelect={() => forget(save, [record])}>Delete</MenuItem>
        </AdminOnly>
      </Menu>
      {open === "edit" && <RecordDialog shape={shape} record={record} onClose={close} />}
      {open === "share" && <ShareDialog initial={{ ...blankForm, resource: record.resource, key: record.key }} onClose={close} />}
    </>
  );
}

export function DeleteRecords(): ReactNode {
  const save = useSave();
  const { rows, clear } = useSelection<RecordRow>();
  return <Button onClick={() => forget(save, rows, clear)}><Trash2 />Delete</Button>;
}
