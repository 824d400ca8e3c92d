import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { formatCount } from "@/components/ui/format";

interface PagerProps {
  page: number;
  size: number;
  shown: number;
  total: { count: number; capped: boolean };
  hasNext: boolean;
  onPage: (page: number) => void;
}

export function Pager({ page, size, shown, total, hasNext, onPage }: PagerProps): ReactNode {
  const first = (page - 1) * size + 1;
  const all = `${formatCount(total.count)}${total.capped ? "+" : ""}`;
  const paged = page > 1 || hasNext;
  return (
    <div className="flex items-center justify-between gap-3 text-xs text-muted">
      <p role="status" className="px-1 tabular-nums">
        {paged ? `${formatCount(first)}–${formatCount(first + shown - 1)} of ${all}` : `${all} in all`}
      </p>
      {paged && (
        <div className="flex gap-1.5">
          <Button size="sm" disabled={page === 1} onClick={() => onPage(page - 1)}><ChevronLeft />Previous</Button>
          <Button size="sm" disabled={!hasNext} onClick={() => onPage(page + 1)}>Next<ChevronRight /></Button>
        </div>
      )}
    </div>
  );
}
