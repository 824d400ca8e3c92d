"use client";

import type { ReactNode } from "react";
import { Badge } from "./badge";
import { relativeTime } from "./time-words";
import { useNow } from "./use-now";

const formats = {
  date: { dateStyle: "medium" },
  datetime: { dateStyle: "medium", timeStyle: "short" },
  exact: { dateStyle: "medium", timeStyle: "long" },
} as const;

/** A moment in the reader's zone. Hovering gives it exactly. */
export function Time({ value, format = "relative" }: { value: string | Date; format?: "relative" | keyof typeof formats }): ReactNode {
  const now = useNow();
  const time = new Date(value);
  const iso = time.toISOString();
  if (now === null) return <time dateTime={iso} className="whitespace-nowrap">{iso.slice(0, 10)}</time>;
  return (
    <time dateTime={iso} title={time.toLocaleString("en", formats.exact)} className="whitespace-nowrap">
      {format === "relative" ? relativeTime(time.getTime(), now) : time.toLocaleString("en", formats[format])}
    </time>
  );
}

const soon = 7 * 24 * 60 * 60_000;

/** When an assignment, a share or a key stops counting. */
export function Expiry({ value }: { value: string | Date | null }): ReactNode {
  const now = useNow();
  if (value === null) return <span className="text-muted">Never</span>;
  const left = now === null ? Infinity : new Date(value).getTime() - now;
  if (left <= 0) return <Badge tone="danger" className="whitespace-nowrap">Expired <Time value={value} /></Badge>;
  return left < soon ? <Badge tone="warning"><Time value={value} /></Badge> : <Time value={value} format="date" />;
}
