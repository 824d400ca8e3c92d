import type { ReactNode } from "react";
import { AsOfBanner } from "@/components/as-of/as-of-banner";
import { AsOfControl } from "@/components/as-of/as-of-control";
import { momentOf } from "@/components/as-of/past";
import { tenantChoices } from "@/components/matrix/tenants";
import { answerTo } from "@/components/playground/answer";
import { AnswerView } from "@/components/playground/answer-view";
import { hintsFor } from "@/components/playground/form-hints";
import { Playground } from "@/components/playground/playground";
import { textsIn } from "@/components/playground/request";
import type { PageProps } from "@/components/shell/links";
import { PageHeader } from "@/components/ui/page-header";
import { requireViewer } from "@/lib/auth/viewer";

export const metadata = { title: "Playground" };

export default async function PlaygroundPage({ searchParams }: PageProps): Promise<ReactNode> {
  const viewer = await requireViewer("audit");
  const query = await searchParams;
  const moment = await momentOf(viewer, query);
  const texts = textsIn(query);
  return (
    <>
      <PageHeader title="Playground" description="Ask what a service would ask, and see why the answer is what it is." actions={<AsOfControl past={moment.past} latest={moment.latest} />} />
      <AsOfBanner past={moment.past} error={moment.error} />
      <Playground texts={texts} asOf={moment.past?.asOf ?? null} hints={hintsFor(moment.snapshot, texts)} tenants={await tenantChoices(moment, texts.actor ? [texts.actor] : [])}>
        <AnswerView outcome={answerTo(texts, moment)} past={moment.past} server={viewer.runtime.config.url} />
      </Playground>
    </>
  );
}
