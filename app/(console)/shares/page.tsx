import type { ReactNode } from "react";
import { ShareButton } from "@/components/shares/share-button";
import { SharesTable } from "@/components/shares/shares-table";
import type { PageProps } from "@/components/shell/links";
import { PageHeader } from "@/components/ui/page-header";
import { requireViewer } from "@/lib/auth/viewer";

export const metadata = { title: "Shares" };

export default async function SharesPage({ searchParams }: PageProps): Promise<ReactNode> {
  const viewer = await requireViewer("audit");
  return (
    <>
      <PageHeader title="Shares" description="Access to one record, given straight to an actor or a group." actions={<ShareButton variant="primary" />} />
      <SharesTable viewer={viewer} query={await searchParams} />
    </>
  );
}
