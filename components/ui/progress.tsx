import clsx from "clsx";
import { LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";

export function Spinner({ className }: { className?: string }): ReactNode {
  return <LoaderCircle aria-hidden className={clsx("size-3.5 shrink-0 animate-spin", className)} />;
}

/** `value` is from 0 to 1. Without it the bar sweeps. */
export function Progress({ label, value, className }: { label: string; value?: number; className?: string }): ReactNode {
  const percent = value === undefined ? undefined : Math.round(Math.min(1, Math.max(0, value)) * 100);
  return (
    <div role="progressbar" aria-label={label} aria-valuenow={percent} className={clsx("h-1 overflow-hidden rounded-full bg-hover", className)}>
      <div
        className={clsx("h-full rounded-full bg-accent-solid", percent === undefined ? "w-1/3 animate-sweep" : "transition-[width]")}
        style={percent === undefined ? undefined : { width: `${percent}%` }}
      />
    </div>
  );
}
