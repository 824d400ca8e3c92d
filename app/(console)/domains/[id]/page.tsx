import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { DeleteDomain } from "@/components/domains/delete-domain";
import { DomainButton } from "@/components/domains/domain-dialog";
import { DomainResources } from "@/components/domains/domain-resources";
import { SubjectHistory } from "@/components/history/subject-history";
import { ScopesTab } from "@/components/resources/scopes/scopes-tab";
import { idFrom, links, type PageProps } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { PageHeader } from "@/components/ui/page-header";
import { currentTab, Tabs } from "@/components/ui/tabs";
import { requireViewer } from "@/lib/auth/viewer";

export async function generateMetadata({ params }: PageProps<"id">): Promise<Metadata> {
  return { title: idFrom((await params).id) };
}

export default async function DomainPage({ params, searchParams }: PageProps<"id">): Promise<ReactNode> {
  const viewer = await requireViewer("audit");
  const { snapshot } = viewer;
  const id = idFrom((await params).id);
  const domain = snapshot.get("domain", id) ?? notFound();
  const query = await searchParams;
  const tabs = [
    { id: "scopes", label: "Scopes", count: snapshot.where("domainScope", "domain", id).length },
    { id: "resources", label: "Resources", count: snapshot.where("resource", "domain", id).length },
    { id: "history", label: "History" },
  ] as const;
  const tab = currentTab(tabs, query);
  const actions = <AdminOnly><DomainButton domain={domain} /><DeleteDomain domain={domain} place="page" /></AdminOnly>;
  return (
    <>
      <PageHeader title={id} description={domain.description} breadcrumb={[{ label: "Domains", href: links.domains }]} actions={actions} />
      <Tabs tabs={tabs} current={tab} path={links.domain(id)} />
      {tab === "scopes" && <ScopesTab viewer={viewer} owner={{ kind: "domain", id }} query={query} />}
      {tab === "resources" && <DomainResources viewer={viewer} domain={id} query={query} />}
      {tab === "history" && <SubjectHistory kind="domain" id={id} params={query} />}
    </>
  );
}
