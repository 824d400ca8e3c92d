import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ActorAttributes } from "@/components/actors/actor-attributes";
import { ActorHeader } from "@/components/actors/actor-header";
import { ActorRoles, assignedThroughGroups } from "@/components/actors/actor-roles";
import { AsOfBanner } from "@/components/as-of/as-of-banner";
import { momentOf } from "@/components/as-of/past";
import { GroupsTable } from "@/components/groups/groups-table";
import { SubjectHistory } from "@/components/history/subject-history";
import { CapabilityMatrix } from "@/components/matrix/capability-matrix";
import { SharesTable } from "@/components/shares/shares-table";
import { idFrom, links, type PageProps } from "@/components/shell/links";
import { currentTab, Tabs } from "@/components/ui/tabs";
import { requireViewer } from "@/lib/auth/viewer";

export async function generateMetadata({ params }: PageProps<"id">): Promise<Metadata> {
  return { title: idFrom((await params).id) };
}

export default async function ActorPage({ params, searchParams }: PageProps<"id">): Promise<ReactNode> {
  const viewer = await requireViewer("audit");
  const { snapshot } = viewer;
  const id = idFrom((await params).id);
  const query = await searchParams;
  const moment = await momentOf(viewer, query);
  const actor = moment.snapshot.get("actor", id) ?? snapshot.get("actor", id) ?? notFound();
  const tabs = [
    { id: "capabilities", label: "Capabilities" },
    { id: "roles", label: "Roles", count: snapshot.where("assignment", "actor", id).length + assignedThroughGroups(snapshot, id).length },
    { id: "groups", label: "Groups", count: snapshot.where("membership", "actor", id).length },
    { id: "shares", label: "Shares", count: snapshot.where("share", "actor", id).length },
    { id: "attributes", label: "Attributes" },
    { id: "history", label: "History" },
  ] as const;
  const tab = moment.past ? "capabilities" : currentTab(tabs, query);
  return (
    <>
      <ActorHeader actor={actor} moment={moment} editable={!moment.past} />
      {!moment.past && <Tabs tabs={tabs} current={tab} path={links.actor(id)} />}
      <AsOfBanner past={moment.past} error={moment.error} />
      {tab === "capabilities" && <CapabilityMatrix id={id} moment={moment} query={query} />}
      {tab === "roles" && <ActorRoles viewer={viewer} id={id} query={query} />}
      {tab === "groups" && <GroupsTable viewer={viewer} query={query} member={id} />}
      {tab === "shares" && <SharesTable viewer={viewer} query={query} of={{ actor: id }} />}
      {tab === "attributes" && <ActorAttributes actor={actor} model={snapshot.model} />}
      {tab === "history" && <SubjectHistory kind="actor" id={id} params={query} />}
    </>
  );
}
