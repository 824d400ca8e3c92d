"use client";

import clsx from "clsx";
import { lazy, Suspense, type ReactNode } from "react";
import type { CodeEditorProps } from "./code-editor-types";
import { controlClass } from "./control-class";
import { useNow } from "./use-now";

export type { CodeEditorProps, Remark, Suggestion, Suggestions } from "./code-editor-types";

const CodeMirror = lazy(() => import("./code-mirror"));

/** CodeMirror is fetched only by the pages that show one. Until it arrives, the text stands in its place. */
export function CodeEditor({ className, ...props }: CodeEditorProps): ReactNode {
  const inBrowser = useNow() !== null;
  const minLines = props.minLines ?? (props.singleLine ? 1 : 3);
  const maxLines = props.maxLines ?? Math.max(minLines, 20);
  const standIn = (
    <pre aria-busy style={{ minHeight: minLines * 20 + 10 }} className="overflow-hidden px-2.5 py-1.25 font-mono text-xs leading-5 text-muted">
      {props.value.split("\n", maxLines).join("\n")}
    </pre>
  );
  return (
    <div className={clsx(controlClass, className)}>
      <Suspense fallback={standIn}>{inBrowser ? <CodeMirror {...props} minLines={minLines} maxLines={maxLines} /> : standIn}</Suspense>
    </div>
  );
}
