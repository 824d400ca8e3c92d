import Link from "next/link";
import type { ReactNode } from "react";
import { Callout } from "@/components/ui/callout";
import { Card } from "@/components/ui/card";
import { formatCount } from "@/components/ui/format";
import { Skeleton } from "@/components/ui/skeleton";
import { Problem } from "@/lib/base/problem";
import { quote } from "@/lib/dequel/print";
import type { Database } from "@/lib/store/database";
import { summarize, type Denial } from "@/lib/store/decisions/summary";
import { DecisionsChart } from "./decisions-chart";
import { narrowed } from "./narrowed";
import { reasonWords } from "./result-mark";

const layout = "mb-4 grid gap-4 lg:grid-cols-[3fr_2fr] [&>*]:min-h-52";

const searchFor = ({ resource, action, reason }: Denial): string =>
  ["allowed:false", ...Object.entries({ resource, action, reason }).flatMap(([name, value]) => (value === null ? [] : `${name}:${quote(value)}`))].join(" ");

/** The chart and the commonest denials, for the entries that `query` finds. */
export async function TracesSummary({ database, query }: { database: Database; query: string }): Promise<ReactNode> {
  const summary = await summarize(database, { query, bareWords: true }).catch((error: unknown) => (error instanceof Problem ? error : Promise.reject(error)));
  if (summary instanceof Problem) return <Callout className="mb-4" title="There is no chart for this search">{summary.message}</Callout>;
  const { denials, ...chart } = summary;
  if (chart.buckets.length === 0) return null;
  return (
    <div className={layout}>
      <Card><DecisionsChart {...chart} query={query} /></Card>
      <Card>
        <h2 className="mb-1.5 font-medium">Commonest denials</h2>
        {denials.length === 0 && <p className="text-muted">None of these was denied.</p>}
        <ol className="-mx-2">
          {denials.map((denial) => (
            <li key={searchFor(denial)}>
              <Link href={narrowed(query, searchFor(denial))} prefetch={false} className="flex h-6 items-center gap-2 rounded px-2 hover:bg-hover">
                <span className="truncate">{denial.resource} · {denial.action}</span>
                <span className="flex-1 truncate text-xs text-muted">{reasonWords(denial.reason)}</span>
                <span className="whitespace-nowrap tabular-nums">{chart.estimated && "≈ "}{formatCount(denial.count)}</span>
              </Link>
            </li>
          ))}
        </ol>
      </Card>
    </div>
  );
}

export function TracesSummarySkeleton(): ReactNode {
  return <div role="status" aria-label="Counting" className={layout}><Skeleton className="rounded-lg" /><Skeleton className="rounded-lg" /></div>;
}
