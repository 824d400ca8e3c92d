import type { Metadata } from "next";
import { Suspense, type ReactNode } from "react";
import { CompareForm } from "@/components/history/compare-form";
import { DifferenceTable } from "@/components/history/difference-table";
import { RevisionImpact } from "@/components/history/revision-impact";
import { RestoreButton } from "@/components/history/undo-buttons";
import { WhenAsked } from "@/components/history/when-asked";
import { links, paramOf, type PageProps } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { Callout } from "@/components/ui/callout";
import { Section, Stack } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { RowsSkeleton } from "@/components/ui/skeleton";
import { requireViewer } from "@/lib/auth/viewer";
import { parseRevision, sizeBetween } from "@/lib/store/history/revisions";

export const metadata: Metadata = { title: "Compare revisions" };

export default async function ComparePage({ searchParams }: PageProps): Promise<ReactNode> {
  const viewer = await requireViewer("audit");
  const params = await searchParams;
  const latest = viewer.snapshot.revision;
  const from = parseRevision(paramOf(params, "from") ?? String(Math.max(0, latest - 1))) ?? Infinity;
  const to = parseRevision(paramOf(params, "to") ?? String(latest)) ?? Infinity;
  const actions = from < latest && to === latest && <AdminOnly><RestoreButton revision={from} latest={latest} /></AdminOnly>;
  return (
    <>
      <PageHeader title="Compare revisions" description="Revision 0 is the empty policy." breadcrumb={[{ label: "History", href: links.history }]} actions={actions} />
      <Stack>
        <CompareForm from={Math.min(from, latest)} to={Math.min(to, latest)} latest={latest} />
        {Math.max(from, to) > latest ? <Callout tone="danger">There is no such revision. They run from 0 to {latest}.</Callout> : (
          <WhenAsked size={await sizeBetween(viewer.runtime.database.pool, from, to)} path={`${links.history}/compare`} params={params}>
            <Suspense key={`${from} ${to}`} fallback={<RowsSkeleton />}>
              <Section title="Differences"><DifferenceTable viewer={viewer} from={from} to={to} params={params} /></Section>
              <Section title="Effect on access"><RevisionImpact viewer={viewer} from={from} to={to} /></Section>
            </Suspense>
          </WhenAsked>
        )}
      </Stack>
    </>
  );
}
