import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";

/** `flush` drops the padding, for a list or a table that runs from edge to edge. */
export function Card({ flush, className, ...props }: ComponentProps<"div"> & { flush?: boolean }): ReactNode {
  return <div className={clsx("min-w-0 rounded-lg border bg-surface", flush ? "overflow-hidden" : "p-4", className)} {...props} />;
}

interface SectionProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** A titled part of a page. It draws no box: put a `Card` or a table inside. */
export function Section({ title, description, actions, className, children }: SectionProps): ReactNode {
  return (
    <section aria-label={title} className={clsx("flex min-w-0 flex-col gap-3", className)}>
      <div className="flex flex-wrap items-end justify-between gap-x-4 gap-y-2">
        <div className="min-w-0">
          <h2 className="text-base font-semibold wrap-anywhere">{title}</h2>
          {description && <p className="text-muted">{description}</p>}
        </div>
        {actions && <div className="flex flex-wrap items-center gap-2 sm:-my-1.25">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

/** Sections, one under another. */
export function Stack({ className, ...props }: ComponentProps<"div">): ReactNode {
  return <div className={clsx("flex min-w-0 flex-col gap-8", className)} {...props} />;
}
