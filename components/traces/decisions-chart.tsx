"use client";

import { useRouter } from "next/navigation";
import { useState, type KeyboardEvent, type ReactNode } from "react";
import { formatCount } from "@/components/ui/format";
import { useNow } from "@/components/ui/use-now";
import type { Bucket } from "@/lib/store/decisions/summary";
import { narrowed } from "./narrowed";

const day = 86_400_000;
const moves = new Map([["ArrowLeft", -1], ["ArrowRight", 1]]);
const hatching = "bg-danger-solid bg-[repeating-linear-gradient(135deg,transparent_0_3px,rgb(255_255_255/0.35)_3px_4px)]";

function labelOf(time: number, step: number): string {
  // Whole days are cut at midnight in UTC, as searches cut them.
  const format: Intl.DateTimeFormatOptions = step >= day ? { timeZone: "UTC" } : { hour: "numeric", minute: "2-digit", ...(step < 60_000 && { second: "2-digit" }) };
  return new Date(time).toLocaleString("en", { month: "short", day: "numeric", ...format });
}

/** A stacked bar for each stretch of time. Choosing one narrows the search to it. */
export function DecisionsChart({ buckets, step, query, estimated }: { buckets: Bucket[]; step: number; query: string; estimated: boolean }): ReactNode {
  const router = useRouter();
  const [index, setIndex] = useState<number | null>(null);
  const inBrowser = useNow() !== null;
  const active = index === null ? undefined : buckets[index];
  const tallest = Math.max(1, ...buckets.map(({ allows, denies }) => allows + denies));
  const total = (member: "allows" | "denies"): string => (estimated ? "≈ " : "") + formatCount((active ? [active] : buckets).reduce((sum, bucket) => sum + bucket[member], 0));
  const height = (count: number): string => (count === 0 ? "0" : `max(2px, ${(100 * count) / tallest}%)`);
  const label = (bucket: Bucket | undefined): string => (bucket && inBrowser ? labelOf(bucket.start, step) : "");
  const iso = (time: number): string => new Date(time).toISOString();
  const open = ({ start }: Bucket): void => router.push(narrowed(query, `at:>="${iso(start)}" at:<"${iso(start + step)}"`));

  function onKeyDown(event: KeyboardEvent): void {
    const move = moves.get(event.key);
    if (move) setIndex(Math.min(buckets.length - 1, Math.max(0, (index ?? buckets.length - 1) + (index === null ? 0 : move))));
    if (event.key === "Enter" && active) open(active);
  }

  return (
    <figure className="flex h-full flex-col gap-2">
      <figcaption aria-live="polite" className="flex flex-wrap items-center gap-x-4 text-xs text-muted">
        <span className="flex items-center gap-1.5"><span className="size-2.5 rounded-xs bg-accent-solid/60" /><b className="text-sm text-ink tabular-nums">{total("allows")}</b> allowed</span>
        <span className="flex items-center gap-1.5"><span className={`size-2.5 rounded-xs ${hatching}`} /><b className="text-sm text-ink tabular-nums">{total("denies")}</b> denied</span>
        <span className="ml-auto">{active ? `From ${label(active)}` : estimated && "Estimated from a sample"}</span>
      </figcaption>
      <div
        role="group"
        aria-label="Allows and denies over time. The arrow keys choose a bar, and Enter lists its entries."
        tabIndex={0}
        onKeyDown={onKeyDown}
        onBlur={() => setIndex(null)}
        onPointerLeave={() => setIndex(null)}
        className="flex min-h-28 flex-1 border-b"
      >
        {buckets.map((bucket, position) => (
          <div key={bucket.start} onPointerEnter={() => setIndex(position)} onClick={() => open(bucket)} className={`relative flex-1 cursor-pointer ${position === index ? "bg-hover" : ""}`}>
            <div className="absolute inset-x-[12%] inset-y-0 flex flex-col justify-end">
              <div className="rounded-t-xs bg-accent-solid/60" style={{ height: height(bucket.allows) }} />
              <div className={hatching} style={{ height: height(bucket.denies) }} />
            </div>
          </div>
        ))}
      </div>
      <div className="flex h-4 justify-between text-xs text-muted"><span>{label(buckets[0])}</span><span>{label(buckets.at(-1))}</span></div>
    </figure>
  );
}
