import clsx from "clsx";
import type { ReactNode } from "react";
import { CopyButton } from "./copy-button";

interface CodeBlockProps {
  code: string;
  /** A caption, such as "SQL". */
  label?: string;
  /** Long lines wrap unless this is false, which suits text whose columns line up. */
  wrap?: boolean;
  className?: string;
}

export function CodeBlock({ code, label, wrap = true, className }: CodeBlockProps): ReactNode {
  return (
    <div className={clsx("relative min-w-0 rounded-lg border bg-subtle", className)}>
      {label && <div className="flex h-9 items-center border-b px-3 text-xs font-medium text-muted">{label}</div>}
      <pre tabIndex={0} className={clsx("max-h-[32rem] overflow-auto rounded-lg px-3 py-2 pr-10 font-mono text-xs leading-5", wrap && "wrap-anywhere whitespace-pre-wrap")}>
        {code}
      </pre>
      <div className="absolute top-1 right-1"><CopyButton text={code} label={label ? `Copy ${label}` : "Copy"} /></div>
    </div>
  );
}

/** A name or a short expression inside a sentence. */
export function Code({ children }: { children: ReactNode }): ReactNode {
  return <code className="rounded bg-hover px-1 py-px font-mono text-xs wrap-anywhere text-ink">{children}</code>;
}
