import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AsOfBanner } from "@/components/as-of/as-of-banner";
import { AsOfControl } from "@/components/as-of/as-of-control";
import { momentOf } from "@/components/as-of/past";
import { AccessReportForm } from "@/components/reports/access-report-form";
import { PeriodReportForm } from "@/components/reports/period-report-form";
import type { PageProps } from "@/components/shell/links";
import { Card, Section, Stack } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { requireViewer } from "@/lib/auth/viewer";

export const metadata: Metadata = { title: "Reports" };

export default async function ReportsPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { past, error, latest } = await momentOf(await requireViewer("audit"), await searchParams);
  return (
    <>
      <PageHeader title="Reports" description="Complete files for a review, for a spreadsheet or for a program." />
      <Stack>
        <Section title="Access" description="Each actor, resource and action, how much access there is, and where it comes from." actions={<AsOfControl past={past} latest={latest} />}>
          <Card><AsOfBanner past={past} error={error} /><AccessReportForm asOf={past?.asOf} /></Card>
        </Section>
        <Section title="Traces" description="Each recorded decision, with its request and its reason."><Card><PeriodReportForm report="traces" /></Card></Section>
        <Section title="History" description="Each change to the policy, with its author, its reason, and the row before and after."><Card><PeriodReportForm report="history" /></Card></Section>
        <Section title="Activity" description="Sign-ins, and changes to console users, keys and settings."><Card><PeriodReportForm report="activity" /></Card></Section>
      </Stack>
    </>
  );
}
