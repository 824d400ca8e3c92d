import type { ReactNode } from "react";
import { NewGroup } from "@/components/groups/group-dialog";
import { GroupsTable } from "@/components/groups/groups-table";
import type { PageProps } from "@/components/shell/links";
import { PageHeader } from "@/components/ui/page-header";
import { requireViewer } from "@/lib/auth/viewer";

export const metadata = { title: "Groups" };

export default async function GroupsPage({ searchParams }: PageProps): Promise<ReactNode> {
  const viewer = await requireViewer("audit");
  return (
    <>
      <PageHeader title="Groups" description="Sets of actors that hold the same roles and shares." actions={<NewGroup />} />
      <GroupsTable viewer={viewer} query={await searchParams} />
    </>
  );
}
