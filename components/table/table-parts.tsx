import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";

/** The look of every table. A table too wide for the window scrolls inside its frame, so the page never does and names stay whole. */
export function Table({ label, className, ...props }: ComponentProps<"table"> & { label: string }): ReactNode {
  return (
    <div tabIndex={0} role="group" aria-label={label} className="relative min-w-0 overflow-x-auto rounded-lg border">
      <table aria-label={label} className={clsx("w-full max-sm:**:wrap-break-word! [&_tbody_tr]:border-t", className)} {...props} />
    </div>
  );
}

export function Th({ className, ...props }: ComponentProps<"th">): ReactNode {
  return <th scope="col" className={clsx("h-9 bg-subtle px-3 text-left text-xs font-medium whitespace-nowrap text-muted", className)} {...props} />;
}

export function Td({ className, ...props }: ComponentProps<"td">): ReactNode {
  return <td className={clsx("h-10 px-3 py-1.5", className)} {...props} />;
}
