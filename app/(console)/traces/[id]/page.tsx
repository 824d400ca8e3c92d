import { Activity } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { links, type PageProps } from "@/components/shell/links";
import { Causes } from "@/components/traces/causes";
import { ThenAndNow } from "@/components/traces/then-and-now";
import { TraceFacts } from "@/components/traces/trace-facts";
import { TraceHeader } from "@/components/traces/trace-header";
import { ButtonLink } from "@/components/ui/button";
import { Stack } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { openTrace } from "@/lib/api/decisions/trace";
import { requireViewer } from "@/lib/auth/viewer";

export const metadata: Metadata = { title: "Trace" };

export default async function TracePage({ params }: PageProps<"id">): Promise<ReactNode> {
  const { runtime } = await requireViewer("audit");
  const trace = await openTrace(runtime, (await params).id);
  if (!trace) {
    return (
      <EmptyState heading="h1" icon={<Activity />} title="There is no such trace" action={<ButtonLink href={links.traces}>Search the traces</ButtonLink>}>
        The id may be mistyped, or the entry may be older than the decision log keeps.
      </EmptyState>
    );
  }
  return (
    <>
      <TraceHeader trace={trace} url={runtime.config.url} />
      <Stack>
        <Stack className="gap-4!"><TraceFacts trace={trace} /><Causes trace={trace} /></Stack>
        <ThenAndNow trace={trace} />
      </Stack>
    </>
  );
}
