import { ChevronLeft, ChevronRight } from "lucide-react";
import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { Suspense, type ReactNode } from "react";
import { ChangesTable } from "@/components/history/changes-table";
import { RevisionFacts } from "@/components/history/revision-facts";
import { RevisionImpact } from "@/components/history/revision-impact";
import { RevertButton } from "@/components/history/undo-buttons";
import { WhenAsked } from "@/components/history/when-asked";
import { links, type PageProps } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Section, Stack } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { RowsSkeleton } from "@/components/ui/skeleton";
import { requireViewer } from "@/lib/auth/viewer";
import { findRevision, parseRevision } from "@/lib/store/history/revisions";
import { changesTable } from "@/lib/store/history/tables";
import { list } from "@/lib/store/search/listing";

export const generateMetadata = async ({ params }: PageProps<"id">): Promise<Metadata> => ({ title: `Revision ${(await params).id}` });

export default async function RevisionPage({ params, searchParams }: PageProps<"id">): Promise<ReactNode> {
  const viewer = await requireViewer("audit");
  const { runtime: { database }, snapshot } = viewer;
  const id = parseRevision((await params).id) ?? notFound();
  const revision = (id <= snapshot.revision ? await findRevision(database.pool, id) : null) ?? notFound();
  const query = await searchParams;
  const listing = await list(database, changesTable, query, { filters: [["revision", String(id)]] });
  const actions = (
    <>
      {id > 1 && <ButtonLink href={links.revision(id - 1)}><ChevronLeft />Earlier</ButtonLink>}
      {id < snapshot.revision && <ButtonLink href={links.revision(id + 1)}>Later<ChevronRight /></ButtonLink>}
      <AdminOnly><RevertButton revision={id} /></AdminOnly>
    </>
  );
  return (
    <>
      <PageHeader title={`Revision ${id}`} breadcrumb={[{ label: "History", href: links.history }]} badges={id === snapshot.revision && <Badge tone="accent">Current</Badge>} actions={actions} />
      <Stack>
        <RevisionFacts revision={revision} latest={snapshot.revision} />
        <Section title="Changes"><ChangesTable listing={listing} snapshot={snapshot} empty="Its changes are missing from the log" /></Section>
        <Section title="Effect on access">
          <WhenAsked size={revision.size} path={links.revision(id)} params={query}>
            <Suspense fallback={<RowsSkeleton rows={2} />}><RevisionImpact viewer={viewer} from={id - 1} to={id} /></Suspense>
          </WhenAsked>
        </Section>
      </Stack>
    </>
  );
}
