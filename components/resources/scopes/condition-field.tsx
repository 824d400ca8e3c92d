"use client";

import { useCallback, type ReactNode } from "react";
import { sentenceOf } from "@/components/save/preview";
import { useCanEdit } from "@/components/shell/viewer";
import { CodeEditor, type Remark } from "@/components/ui/code-editor";
import { Field } from "@/components/ui/field";
import { Prose } from "@/components/ui/prose";
import type { Finding } from "@/lib/engine/finding";
import { completeScope, type ScopeWords } from "./complete-scope";

interface ConditionFieldProps {
  label: string;
  hint: string;
  value: string;
  onChange: (value: string) => void;
  /** What is wrong with the text as it stands. */
  finding: Finding | undefined;
  /** From the last save. */
  error: string | undefined;
  words: ScopeWords;
}

function remarkOf({ message, hint, severity, span }: Finding, text: string): Remark {
  const fix = /^(?:Did you mean|Write) `([^`]+)`[?.]$/.exec(hint ?? "")?.[1];
  return { span: span ?? { start: 0, end: text.length }, message: sentenceOf({ message, hint }), severity, fixes: fix && span ? [{ label: `Use ${fix}`, insert: fix }] : [] };
}

export function ConditionField({ label, hint, value, onChange, finding, error, words }: ConditionFieldProps): ReactNode {
  const canEdit = useCanEdit();
  const lint = useCallback((text: string) => (finding?.source === text ? [remarkOf(finding, text)] : []), [finding]);
  const sentence = finding && sentenceOf(finding);
  return (
    <Field label={label} hint={sentence ? <span className="text-warning"><Prose>{sentence}</Prose></span> : hint} error={finding?.severity === "error" ? sentence : error}>
      <CodeEditor language="scope" placeholder={canEdit ? "owner_id == actor.id" : ""} readOnly={!canEdit} value={value} onChange={onChange} lint={lint} complete={(text, offset) => completeScope(text, offset, words)} />
    </Field>
  );
}
