import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";

export const toneClasses = {
  neutral: "bg-hover text-muted",
  accent: "bg-accent-soft text-accent",
  success: "bg-success-soft text-success",
  warning: "bg-warning-soft text-warning",
  danger: "bg-danger-soft text-danger",
};
export type Tone = keyof typeof toneClasses;

export function Badge({ tone = "neutral", mono, className, ...props }: ComponentProps<"span"> & { tone?: Tone; mono?: boolean }): ReactNode {
  const shape = "inline-flex min-h-5 max-w-full items-center gap-1 rounded px-1.5 align-middle text-xs font-medium [&_svg]:size-3 [&_svg]:shrink-0";
  return <span className={clsx(shape, toneClasses[tone], mono && "font-mono wrap-anywhere", className)} {...props} />;
}

export function Kbd({ children }: { children: ReactNode }): ReactNode {
  return <kbd className="rounded border bg-subtle px-1 font-sans text-[11px] leading-4 font-medium text-muted">{children}</kbd>;
}
