"use client";

import { clsx } from "clsx";
import { FileText, Upload } from "lucide-react";
import { useState, type ReactNode } from "react";
import { formatCount } from "@/components/ui/format";

const sizeOf = ({ size }: File): string => (size < 2 ** 20 ? `${formatCount(Math.ceil(size / 1024))} KB` : `${(size / 2 ** 20).toFixed(1)} MB`);

/** The input covers the box, so clicks, drops and the keyboard are all the browser's own. */
export function DropZone({ file, disabled, onChoose }: { file: File | null; disabled: boolean; onChoose: (file: File) => void }): ReactNode {
  const [isOver, setOver] = useState(false);
  const Icon = file ? FileText : Upload;
  return (
    <div
      className={clsx(
        "relative flex items-center justify-center gap-3 rounded-lg border border-dashed border-line-strong px-4 outline-accent has-focus-visible:outline-2",
        file ? "py-4" : "py-10",
        isOver ? "bg-accent-soft" : "bg-subtle hover:bg-hover",
      )}
    >
      <Icon aria-hidden className="size-5 shrink-0 text-muted" />
      <div className="min-w-0">
        <p className="font-medium wrap-anywhere">{file ? file.name : "Drop a file here, or choose one"}</p>
        <p className="text-muted">{file ? `${sizeOf(file)} · Drop or choose another` : "CSV, TSV, a Casbin policy, or a policy file in YAML or JSON"}</p>
      </div>
      <input
        type="file"
        aria-label="File to import"
        title=""
        disabled={disabled}
        className="absolute inset-0 size-full cursor-pointer opacity-0"
        onDragEnter={() => setOver(true)}
        onDragLeave={() => setOver(false)}
        onDrop={() => setOver(false)}
        onChange={({ target }) => {
          if (target.files?.[0]) onChoose(target.files[0]);
          // So that the same file can be chosen again, once it is mended.
          target.value = "";
        }}
      />
    </div>
  );
}
