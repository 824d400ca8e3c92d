import type { ReactNode } from "react";

/** Says what a tab's table holds, beside its buttons. */
export function TabIntro({ actions, children }: { actions?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="mb-3 flex flex-wrap items-center justify-between gap-x-6 gap-y-2">
      <p className="min-w-0 flex-1 basis-72 text-muted">{children}</p>
      <div className="flex flex-wrap gap-2 empty:hidden">{actions}</div>
    </div>
  );
}
