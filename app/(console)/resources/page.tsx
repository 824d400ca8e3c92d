import type { ReactNode } from "react";
import { NewResource } from "@/components/resources/new-resource";
import { ResourcesTable } from "@/components/resources/resources-table";
import type { PageProps } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { PageHeader } from "@/components/ui/page-header";
import { requireViewer } from "@/lib/auth/viewer";

export const metadata = { title: "Resources" };

export default async function ResourcesPage({ searchParams }: PageProps): Promise<ReactNode> {
  const viewer = await requireViewer("audit");
  const create = <AdminOnly><NewResource hasDomains={viewer.snapshot.count("domain") > 0} /></AdminOnly>;
  return (
    <>
      <PageHeader title="Resources" description="The kinds of things that your services protect, and what can be done to them." actions={create} />
      <ResourcesTable viewer={viewer} query={await searchParams} />
    </>
  );
}
