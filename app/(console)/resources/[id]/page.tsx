import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { SubjectHistory } from "@/components/history/subject-history";
import { DefinitionTab } from "@/components/resources/definition/definition-tab";
import { FieldGroupsTab } from "@/components/resources/field-groups/groups-tab";
import { GrantsTable } from "@/components/resources/grants-table";
import { RecordsTable } from "@/components/resources/records/records-table";
import { ResourceHeader } from "@/components/resources/resource-header";
import { ScopesTab } from "@/components/resources/scopes/scopes-tab";
import { idFrom, links, type PageProps } from "@/components/shell/links";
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
  const resource = snapshot.model.resources.get(id) ?? notFound();
  const query = await searchParams;
  const tabs = [
    { id: "definition", label: "Definition" },
    { id: "scopes", label: "Scopes", count: resource.scopes.size },
    { id: "field-groups", label: "Field groups", count: resource.fieldGroups.size },
    { id: "records", label: "Records", count: snapshot.where("record", "resource", id).length },
    { id: "roles", label: "Roles" },
    { id: "history", label: "History" },
  ] as const;
  const tab = currentTab(tabs, query);
  return (
    <>
      <ResourceHeader resource={row} />
      <Tabs tabs={tabs} current={tab} path={links.resource(id)} />
      {tab === "definition" && <DefinitionTab snapshot={snapshot} row={row} resource={resource} />}
      {tab === "scopes" && <ScopesTab viewer={viewer} owner={{ kind: "resource", id }} query={query} />}
      {tab === "field-groups" && <FieldGroupsTab viewer={viewer} resource={resource} query={query} />}
      {tab === "records" && <RecordsTable viewer={viewer} resource={resource} query={query} />}
      {tab === "roles" && <GrantsTable viewer={viewer} resource={id} query={query} />}
      {tab === "history" && <SubjectHistory kind="resource" id={id} params={query} />}
    </>
  );
}
