import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ActorsTable } from "@/components/actors/actors-table";
import { AssignmentsTable } from "@/components/actors/assignments-table";
import { GroupMenu } from "@/components/groups/group-actions";
import { SubjectHistory } from "@/components/history/subject-history";
import { SharesTable } from "@/components/shares/shares-table";
import { idFrom, links, type PageProps } from "@/components/shell/links";
import { PageHeader } from "@/components/ui/page-header";
import { currentTab, Tabs } from "@/components/ui/tabs";
import { requireViewer } from "@/lib/auth/viewer";

export async function generateMetadata({ params }: PageProps<"id">): Promise<Metadata> {
  return { title: idFrom((await params).id) };
}

export default async function GroupPage({ params, searchParams }: PageProps<"id">): Promise<ReactNode> {
  const viewer = await requireViewer("audit");
  const { snapshot } = viewer;
  const id = idFrom((await params).id);
  const group = snapshot.get("group", id) ?? notFound();
  const query = await searchParams;
  const tabs = [
    { id: "members", label: "Members", count: snapshot.where("membership", "group", id).length },
    { id: "roles", label: "Roles", count: snapshot.where("assignment", "group", id).length },
    { id: "shares", label: "Shares", count: snapshot.where("share", "group", id).length },
    { id: "history", label: "History" },
  ] as const;
  const tab = currentTab(tabs, query);
  return (
    <>
      <PageHeader title={id} description={group.description} breadcrumb={[{ label: "Groups", href: links.groups }]} actions={<GroupMenu group={group} onPage />} />
      <Tabs tabs={tabs} current={tab} path={links.group(id)} />
      {tab === "members" && <ActorsTable viewer={viewer} query={query} group={id} />}
      {tab === "roles" && <AssignmentsTable viewer={viewer} query={query} of={{ group: id }} />}
      {tab === "shares" && <SharesTable viewer={viewer} query={query} of={{ group: id }} />}
      {tab === "history" && <SubjectHistory kind="group" id={id} params={query} />}
    </>
  );
}
