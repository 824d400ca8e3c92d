import { Suspense, type ReactNode } from "react";
import { ChangeList } from "@/components/save/change-list";
import { links } from "@/components/shell/links";
import { Card } from "@/components/ui/card";
import { TextLink } from "@/components/ui/link";
import { Skeleton } from "@/components/ui/skeleton";
import { Time } from "@/components/ui/time";
import type { Trace } from "@/lib/api/decisions/trace";
import type { Result } from "@/lib/policy/replay";
import type { Cause } from "@/lib/store/history/cause";
import { resultWords } from "./result-mark";

const looking = <div role="status" aria-label="Looking through the history"><Skeleton className="h-28 rounded-lg" /></div>;

/** The changes that the answers then and now go back to, with their authors. */
export function Causes({ trace }: { trace: Trace }): ReactNode {
  return (
    <div className={`grid gap-4 empty:hidden ${trace.changed ? "lg:grid-cols-2" : ""}`}>
      <Suspense fallback={looking}><CauseCard title="What led to it" cause={trace.causeThen()} /></Suspense>
      {trace.changed && <Suspense fallback={looking}><CauseCard title="What has changed it since" cause={trace.causeNow()} /></Suspense>}
    </div>
  );
}

async function CauseCard({ title, cause: finding }: { title: string; cause: Promise<Cause | null> }): Promise<ReactNode> {
  const cause = await finding;
  return cause && <Card role="group" aria-label={title} className="flex flex-col gap-1.5 wrap-anywhere"><h3 className="font-medium">{title}</h3><Story cause={cause} /></Card>;
}

const answerWords = (result: Result): string =>
  result.reason === null ? resultWords(result).toLowerCase() : result.allowed ? "allowed" : `denied (${resultWords(result).toLowerCase()})`;

function Story({ cause }: { cause: Cause }): ReactNode {
  if (cause.kind === "none") {
    if (cause.since === null) return <p className="text-muted">No revision gave another answer.</p>;
    return <p className="text-muted">The answer is the same back to <TextLink href={links.revision(cause.since)}>revision {cause.since}</TextLink>, where the search stopped.</p>;
  }
  if (cause.kind === "time") {
    return <p>Time, and no edit: a grant expired, or a scope reads the clock. On <Time value={cause.since} format="datetime" /> the answer was: {answerWords(cause.before)}.</p>;
  }
  const { id, author, at, reason } = cause.revision;
  return (
    <>
      <p><TextLink href={links.revision(id)}>Revision {id}</TextLink>, by <span className="font-medium">{author}</span>, <Time value={at} />{reason && <>: “{reason}”</>}</p>
      <ChangeList changes={cause.changes} total={cause.total} />
      <p className="text-muted">Before it, the answer was: {answerWords(cause.before)}.</p>
    </>
  );
}
