"use client";

import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { controlClass } from "./control-class";
import { useControlProps } from "./field-context";

export { controlClass };

export function Input({ mono, className, ...props }: ComponentProps<"input"> & { mono?: boolean }): ReactNode {
  return <input autoComplete="off" {...useControlProps()} className={clsx(controlClass, "h-8 px-2.5", mono && "font-mono", className)} {...props} />;
}

export function Textarea({ mono, className, ...props }: ComponentProps<"textarea"> & { mono?: boolean }): ReactNode {
  return <textarea rows={3} {...useControlProps()} className={clsx(controlClass, "px-2.5 py-1.5", mono && "font-mono", className)} {...props} />;
}

/** The browser's own list, which suits a few fixed choices. `className` sizes it. */
export function Select({ className, ...props }: ComponentProps<"select">): ReactNode {
  return (
    <span className={clsx("relative block min-w-0", className)}>
      <select {...useControlProps()} className={clsx(controlClass, "h-8 appearance-none truncate pr-7 pl-2.5")} {...props} />
      <ChevronDown aria-hidden className="pointer-events-none absolute inset-y-0 right-2 my-auto size-3.5 text-muted" />
    </span>
  );
}
