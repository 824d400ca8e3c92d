import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SettingsHeader } from "@/components/settings/settings-header";
import { links } from "@/components/shell/links";
import { LogSettingsForm } from "@/components/traces/log-settings-form";
import { Card, Section } from "@/components/ui/card";
import { TextLink } from "@/components/ui/link";
import { requireViewer } from "@/lib/auth/viewer";
import { readLogSettings } from "@/lib/store/decisions/settings";

export const metadata: Metadata = { title: "Decision log" };

export default async function DecisionLogPage(): Promise<ReactNode> {
  const { runtime } = await requireViewer("audit");
  return (
    <>
      <SettingsHeader current="decision-log" />
      <Section title="Decision log" description={<>What services asked and were told, as <TextLink href={links.traces}>Traces</TextLink> shows it.</>}>
        <Card><LogSettingsForm saved={await readLogSettings(runtime.database.pool)} /></Card>
      </Section>
    </>
  );
}
