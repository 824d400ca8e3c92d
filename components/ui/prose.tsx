import type { ReactNode } from "react";

/** A message from the engine or the API, with its `quoted` names set in monospace. */
export function Prose({ children }: { children: string }): ReactNode {
  return (
    <span className="min-w-0 wrap-anywhere">
      {children.split(/`([^`]*)`/).map((part, i) => (i % 2 ? <code key={i} className="font-mono text-[0.92em] font-medium">{part}</code> : part))}
    </span>
  );
}
