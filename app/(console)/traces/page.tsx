import type { Metadata } from "next";
import { Suspense, type ReactNode } from "react";
import { DownloadButtons } from "@/components/reports/download-buttons";
import { links, type PageProps } from "@/components/shell/links";
import { TracesSummary, TracesSummarySkeleton } from "@/components/traces/traces-summary";
import { TracesTable } from "@/components/traces/traces-table";
import { ButtonLink } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { PageHeader } from "@/components/ui/page-header";
import { requireViewer } from "@/lib/auth/viewer";
import { readLogSettings } from "@/lib/store/decisions/settings";
import { decisionsTable } from "@/lib/store/decisions/table";
import { list } from "@/lib/store/search/listing";

export const metadata: Metadata = { title: "Traces" };

const notices = { denials: "Only denials are being recorded.", off: "The decision log is off, so nothing new is being recorded." };

export default async function TracesPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { runtime: { database, decisions } } = await requireViewer("audit");
  await decisions.flush();
  const [listing, { mode }] = await Promise.all([list(database, decisionsTable, await searchParams), readLogSettings(database.pool)]);
  const found = listing.rows.length > 0;
  return (
    <>
      <PageHeader title="Traces" description="What services asked, what they were told, and why." actions={found && <DownloadButtons report="traces" query={{ q: listing.query }} />} />
      {mode !== "all" && (
        <Callout tone="warning" className="mb-4" action={<ButtonLink size="sm" href={`${links.settings}/decision-log`}>Settings</ButtonLink>}>{notices[mode]}</Callout>
      )}
      {found && <Suspense key={listing.query} fallback={<TracesSummarySkeleton />}><TracesSummary database={database} query={listing.query} /></Suspense>}
      <TracesTable listing={listing} />
    </>
  );
}
