import { useCallback, useEffect, useMemo, useState, type ReactNode } from "react";
import { PermissionString } from "@/components/permission/permission-string";
import { useCanEdit } from "@/components/shell/viewer";
import { CodeEditor } from "@/components/ui/code-editor";
import type { Span } from "@/lib/base/problem";
import { inSlices } from "@/lib/base/work";
import type { HeldGrants } from "./cell-state";
import { completeGrant } from "./complete-grant";
import type { LineReader } from "./grant-text";
import { RemarkList } from "./remark-list";
import { remarksOn, type LineRemark } from "./remarks";

interface TextPaneProps {
  text: string;
  onChange: (text: string) => void;
  read: LineReader;
  held: HeldGrants;
}

const typingPause = 300;

export function TextPane({ text, onChange, read, held }: TextPaneProps): ReactNode {
  const canEdit = useCanEdit();
  const { model, inherited } = held;
  const [cursor, setCursor] = useState<number | null>(null);
  const [reveal, setReveal] = useState<Span | null>(null);
  const [checked, setChecked] = useState<{ text: string; remarks: LineRemark[] }>({ text, remarks: [] });

  useEffect(() => {
    let wanted = true;
    const timer = setTimeout(async () => {
      const remarks = await inSlices(remarksOn(read(text), { model, inherited }));
      if (wanted) setChecked({ text, remarks });
    }, typingPause);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [text, read, model, inherited]);

  const lint = useCallback((shown: string) => (shown === checked.text ? checked.remarks.map((remark) => (canEdit ? remark : { ...remark, fixes: [] })) : []), [checked, canEdit]);
  const [current] = useMemo(() => (cursor === null ? [] : read(lineAt(text, cursor))), [read, text, cursor]);

  return (
    <div className="flex min-w-0 flex-col gap-2">
      <CodeEditor
        label="Grants as text"
        language="permissions"
        lineNumbers
        readOnly={!canEdit}
        minLines={12}
        maxLines={20}
        placeholder="resource:*:action:scope, one a line"
        value={text}
        onChange={onChange}
        onCursor={setCursor}
        complete={(shown, offset) => completeGrant(model, shown, offset)}
        lint={lint}
        reveal={reveal}
      />
      <div className="min-h-9 px-1 text-xs text-muted">
        {current?.permission ? <PermissionString value={current.string} model={model} reading="below" /> : "One grant a line. A leading ! denies, and Ctrl-Space lists what can come next."}
      </div>
      <RemarkList
        remarks={checked.remarks}
        stale={checked.text !== text}
        onShow={({ span }) => setReveal({ ...span })}
        onFix={canEdit ? (span, insert) => onChange(text.slice(0, span.start) + insert + text.slice(span.end)) : undefined}
      />
    </div>
  );
}

function lineAt(text: string, offset: number): string {
  const end = text.indexOf("\n", offset);
  return text.slice(offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1, end < 0 ? undefined : end);
}
