import clsx from "clsx";
import type { ReactNode } from "react";

export function Skeleton({ className }: { className?: string }): ReactNode {
  return <div aria-hidden className={clsx("animate-pulse rounded-md bg-hover", className ?? "h-4")} />;
}

export function RowsSkeleton({ rows = 6 }: { rows?: number }): ReactNode {
  return (
    <div role="status" aria-label="Loading" className="divide-y rounded-lg border">
      {Array.from({ length: rows }, (_, row) => (
        <div key={row} className="flex gap-8 px-4 py-3.5">
          <Skeleton className="h-3.5 w-1/5" />
          <Skeleton className={row % 2 ? "h-3.5 w-1/3" : "h-3.5 w-2/5"} />
        </div>
      ))}
    </div>
  );
}

export function PageSkeleton(): ReactNode {
  return (
    <div>
      <Skeleton className="h-7 w-40" />
      <Skeleton className="mt-2 mb-7 h-4 w-2/3 max-w-md" />
      <RowsSkeleton />
    </div>
  );
}
