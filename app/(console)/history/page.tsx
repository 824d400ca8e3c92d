import { GitCompareArrows } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ChainCheck } from "@/components/history/chain-check";
import { RevisionsTable } from "@/components/history/revisions-table";
import { DownloadButtons } from "@/components/reports/download-buttons";
import { links, paramOf, type PageProps } from "@/components/shell/links";
import { ButtonLink } from "@/components/ui/button";
import { TextLink } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { requireViewer } from "@/lib/auth/viewer";

export const metadata: Metadata = { title: "History" };

export default async function HistoryPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { runtime, snapshot } = await requireViewer("audit");
  const params = await searchParams;
  const description = <>Every change to the policy. Sign-ins, console users and keys are under <TextLink href={`${links.settings}/activity`}>Activity</TextLink>.</>;
  const actions = snapshot.revision > 0 && (
    <>
      <DownloadButtons report="history" query={{ q: paramOf(params, "q") }} />
      <ChainCheck />
      <ButtonLink href={`${links.history}/compare`}><GitCompareArrows />Compare</ButtonLink>
    </>
  );
  return (
    <>
      <PageHeader title="History" description={description} actions={actions} />
      <RevisionsTable database={runtime.database} params={params} />
    </>
  );
}
