import type { Metadata } from "next";
import type { ReactNode } from "react";
import { EventsTable } from "@/components/settings/activity/events-table";
import { SettingsHeader } from "@/components/settings/settings-header";
import type { PageProps } from "@/components/shell/links";
import { eventsTable } from "@/lib/auth/events/table";
import { requireViewer } from "@/lib/auth/viewer";
import { list } from "@/lib/store/search/listing";

export const metadata: Metadata = { title: "Activity" };

export default async function ActivityPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { runtime } = await requireViewer("audit");
  return (
    <>
      <SettingsHeader current="activity" />
      <EventsTable listing={await list(runtime.database, eventsTable, await searchParams)} />
    </>
  );
}
