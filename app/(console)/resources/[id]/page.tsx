import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { SubjectHistory } from "@/components/history/subject-history";
import { GrantsTable } from "@/components/resources/grants-table";
import { ResourceButtons } from "@/components/resources/resource-actions";
import { idFrom, links, type PageProps } from "@/components/shell/links";
import { PageHeader } from "@/components/ui/page-header";
import { currentTab, Tabs } from "@/components/ui/tabs";
import { requireViewer } from "@/lib/auth/viewer";

export async function generateMetadata({ params }: PageProps<"id">): Promise<Metadata> {
  return { title: idFrom((await params).id) };
}

export default async function ResourcePage({ params, searchParams }: PageProps<"id">): Promise<ReactNode> {
  const viewer = await requireViewer("audit");
  const { snapshot } = viewer;
  const id = idFrom((await params).id);
  const row = snapshot.get("resource", id) ?? notFound();
  const query = await searchParams;
  const tabs = [
    { id: "roles", label: "Roles" },
    { id: "history", label: "History" },
  ] as const;
  const tab = currentTab(tabs, query);
  return (
    <>
      <PageHeader title={id} description={row.description} breadcrumb={[{ label: "Resources", href: links.resources }]} actions={<ResourceButtons resource={row} />} />
      <Tabs tabs={tabs} current={tab} path={links.resource(id)} />
      {tab === "roles" && <GrantsTable viewer={viewer} resource={id} query={query} />}
      {tab === "history" && <SubjectHistory kind="resource" id={id} params={query} />}
    </>
  );
}
