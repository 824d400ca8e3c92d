import clsx from "clsx";
import type { ReactNode } from "react";

interface EmptyStateProps {
  title: string;
  icon?: ReactNode;
  action?: ReactNode;
  compact?: boolean;
  /** `h1` where this is the whole page. */
  heading?: "h1" | "p";
  /** What to do next. */
  children?: ReactNode;
}

export function EmptyState({ title, icon, action, compact, heading: Heading = "p", children }: EmptyStateProps): ReactNode {
  return (
    <div className={clsx("mx-auto flex max-w-md flex-col items-center px-4 text-center", compact ? "py-6" : "py-14")}>
      {icon && <div aria-hidden className="mb-3 grid size-9 place-items-center rounded-lg border bg-subtle text-muted [&_svg]:size-4.5">{icon}</div>}
      <Heading className={clsx("font-medium wrap-anywhere", !compact && "text-base")}>{title}</Heading>
      {children && <p className="mt-1 text-pretty text-muted">{children}</p>}
      {action && <div className="mt-4 flex flex-wrap justify-center gap-2 empty:hidden">{action}</div>}
    </div>
  );
}
