import type { ReactNode } from "react";
import { links } from "@/components/shell/links";
import { PageHeader } from "@/components/ui/page-header";
import { Tabs } from "@/components/ui/tabs";

const tabs = [
  { id: "users", label: "Users", href: links.settings },
  { id: "keys", label: "API keys", href: `${links.settings}/keys` },
  { id: "activity", label: "Activity", href: `${links.settings}/activity` },
  { id: "decision-log", label: "Decision log", href: `${links.settings}/decision-log` },
  { id: "account", label: "Account", href: links.account },
] as const;

export function SettingsHeader({ current, actions }: { current: (typeof tabs)[number]["id"]; actions?: ReactNode }): ReactNode {
  return (
    <>
      <PageHeader title="Settings" description="Who and what may use Grantbook itself." actions={actions} />
      <Tabs tabs={tabs} current={current} label="Settings" />
    </>
  );
}
