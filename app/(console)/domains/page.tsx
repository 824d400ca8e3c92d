import type { ReactNode } from "react";
import { DomainButton } from "@/components/domains/domain-dialog";
import { DomainsTable } from "@/components/domains/domains-table";
import type { PageProps } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { PageHeader } from "@/components/ui/page-header";
import { requireViewer } from "@/lib/auth/viewer";

export const metadata = { title: "Domains" };

export default async function DomainsPage({ searchParams }: PageProps): Promise<ReactNode> {
  const viewer = await requireViewer("audit");
  return (
    <>
      <PageHeader title="Domains" description="Sets of resources that share scopes." actions={<AdminOnly><DomainButton /></AdminOnly>} />
      <DomainsTable viewer={viewer} query={await searchParams} />
    </>
  );
}
