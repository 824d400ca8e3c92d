import { Suspense, type ReactNode } from "react";
import { ExpiringGrants } from "@/components/overview/expiring-grants";
import { FirstSteps } from "@/components/overview/first-steps";
import { PolicyFindings } from "@/components/overview/policy-findings";
import { progressOf } from "@/components/overview/progress";
import { RecentChanges } from "@/components/overview/recent-changes";
import { holdsSample } from "@/components/overview/sample";
import { SampleNotice } from "@/components/overview/sample-notice";
import { Totals } from "@/components/overview/totals";
import { Section, Stack } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { RowsSkeleton } from "@/components/ui/skeleton";
import { requireViewer } from "@/lib/auth/viewer";

export const metadata = { title: "Overview" };

export default async function OverviewPage(): Promise<ReactNode> {
  const viewer = await requireViewer("audit");
  const { snapshot } = viewer;
  const [isSample, progress] = await Promise.all([holdsSample(snapshot), progressOf(viewer)]);
  const isEmpty = (["resource", "role", "actor"] as const).every((kind) => snapshot.count(kind) === 0);
  return (
    <>
      <PageHeader title="Overview" description={isEmpty ? "Decide who may do what, and let your services ask." : "What needs attention, and what changed lately."} />
      <Stack className="gap-6!">
        {isSample ? <SampleNotice /> : !progress.hasAsked && <FirstSteps viewer={viewer} progress={progress} />}
        {!isEmpty && <Totals snapshot={snapshot} />}
        <div className="grid items-start gap-6 xl:not-has-[>:only-child]:grid-cols-2">
          {!isEmpty && (
            <Stack className="gap-6!">
              <Section title="Findings"><Suspense fallback={<RowsSkeleton rows={2} />}><PolicyFindings snapshot={snapshot} /></Suspense></Section>
              <ExpiringGrants viewer={viewer} />
            </Stack>
          )}
          <RecentChanges viewer={viewer} />
        </div>
      </Stack>
    </>
  );
}
