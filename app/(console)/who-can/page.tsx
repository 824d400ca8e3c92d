import { UserSearch } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AsOfBanner } from "@/components/as-of/as-of-banner";
import { AsOfControl } from "@/components/as-of/as-of-control";
import { momentOf } from "@/components/as-of/past";
import { links, paramOf, type PageProps } from "@/components/shell/links";
import { ButtonLink } from "@/components/ui/button";
import { Card, Stack } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { Answer } from "@/components/who-can/answer";
import { actionsIn } from "@/components/who-can/question";
import { QuestionForm } from "@/components/who-can/question-form";
import { requireViewer } from "@/lib/auth/viewer";

export const metadata: Metadata = { title: "Who can" };

export default async function WhoCanPage({ searchParams }: PageProps): Promise<ReactNode> {
  const viewer = await requireViewer("audit");
  const params = await searchParams;
  const moment = await momentOf(viewer, params);
  const { snapshot, past, error, latest } = moment;
  const start = snapshot.count("resource") > 0
    ? <EmptyState icon={<UserSearch />} title="Choose a resource">Everyone who can act on it is listed, with the roles, groups and shares that let them.</EmptyState>
    : <EmptyState icon={<UserSearch />} title="There are no resources to ask about" action={!past && <ButtonLink href={links.resources}>Go to resources</ButtonLink>} />;
  return (
    <>
      <PageHeader title="Who can" description="Every actor with access, and how they came by it." actions={<AsOfControl past={past} latest={latest} />} />
      <AsOfBanner past={past} error={error} />
      <Stack>
        <QuestionForm {...actionsIn(snapshot, params)} isPast={past !== null} />
        {paramOf(params, "resource") ? <Answer moment={moment} params={params} /> : <Card>{start}</Card>}
      </Stack>
    </>
  );
}
