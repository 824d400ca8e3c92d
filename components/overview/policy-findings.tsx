import { ChevronRight, CircleAlert, CircleCheck, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { subjectHref, subjectWords } from "@/components/history/subjects";
import { sentenceOf } from "@/components/save/preview";
import { withQuery } from "@/components/shell/links";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { formatCount } from "@/components/ui/format";
import { NameLink } from "@/components/ui/link";
import { Prose } from "@/components/ui/prose";
import { inSlices } from "@/lib/base/work";
import { isError } from "@/lib/engine/finding";
import { subjectOfRow } from "@/lib/policy/references";
import { findingsIn, type RowFinding } from "@/lib/policy/review";
import type { Snapshot } from "@/lib/policy/snapshot";

const shown = { atFirst: 5, ofEachKind: 25 };
const lintStopsAt = 1000;
const cache = new WeakMap<Snapshot, { until: number; findings: Promise<RowFinding[]> }>();

/** Linting a large policy takes a while, so it is done once a revision, and again for whatever has expired since. */
function findingsOf(snapshot: Snapshot, now: number): Promise<RowFinding[]> {
  const kept = cache.get(snapshot);
  if (kept && now < kept.until) return kept.findings;
  const findings = inSlices(findingsIn(snapshot, now));
  cache.set(snapshot, { until: now + 5 * 60_000, findings });
  return findings;
}

export async function PolicyFindings({ snapshot }: { snapshot: Snapshot }): Promise<ReactNode> {
  const findings = await findingsOf(snapshot, Date.now());
  if (findings.length === 0) return <Card flush><EmptyState compact icon={<CircleCheck />} title="Nothing to report">Unused roles, redundant grants and their like appear here.</EmptyState></Card>;
  const items = (list: readonly RowFinding[]): ReactNode => list.map((finding, i) => <FindingItem key={i} finding={finding} snapshot={snapshot} />);
  if (findings.length <= shown.atFirst) return <Card flush><ul className="divide-y">{items(findings)}</ul></Card>;

  const byCode = new Map<string, RowFinding[]>();
  for (const finding of findings) if (!byCode.get(finding.code)?.push(finding)) byCode.set(finding.code, [finding]);
  return (
    <Card flush className="divide-y">
      {[...byCode].map(([code, list]) => (
        <details key={code} open={list.some(isError)} className="group">
          <summary className="flex h-10 list-none items-center gap-2 px-3 font-medium -outline-offset-2 hover:bg-subtle">
            <ChevronRight aria-hidden className="size-3.5 text-muted group-open:rotate-90" />
            <span className="flex-1 first-letter:uppercase">{code.replaceAll("_", " ")}</span>
            <Badge tone={list.some(isError) ? "danger" : "warning"}>{formatCount(list.length)}</Badge>
          </summary>
          <ul className="divide-y border-t">
            {items(list.slice(0, shown.ofEachKind))}
            {list.length > shown.ofEachKind && <li className="px-3 py-2 text-muted">and {formatCount(list.length - shown.ofEachKind)} more</li>}
          </ul>
        </details>
      ))}
      {findings.length >= lintStopsAt && <p className="px-3 py-2 text-xs text-muted">The search stops at {formatCount(lintStopsAt)} warnings, so there may be more.</p>}
    </Card>
  );
}

const tabs: Partial<Record<RowFinding["kind"], string>> = { assignment: "roles", share: "shares" };

function FindingItem({ finding, snapshot }: { finding: RowFinding; snapshot: Snapshot }): ReactNode {
  const row = snapshot.get(finding.kind, finding.id);
  const subject = row && subjectOfRow(finding.kind, row);
  const href = subject && subjectHref(subject, snapshot);
  return (
    <li className="flex gap-2.5 px-3 py-2.5 [&>svg]:mt-0.75 [&>svg]:size-3.5 [&>svg]:shrink-0">
      {isError(finding) ? <CircleAlert role="img" aria-label="Error" className="text-danger" /> : <TriangleAlert role="img" aria-label="Warning" className="text-warning" />}
      <div className="min-w-0">
        <p className="flex flex-wrap items-baseline gap-x-2.5">
          {href && <NameLink href={withQuery(href, { tab: tabs[finding.kind] })} className="inline-block first-letter:uppercase">{subjectWords(subject)}</NameLink>}
          {finding.source && <code className="font-mono text-xs wrap-anywhere">{finding.source}</code>}
        </p>
        <p className="text-muted"><Prose>{sentenceOf(finding)}</Prose></p>
      </div>
    </li>
  );
}
