import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { AssignmentsTable } from "@/components/actors/assignments-table";
import { SubjectHistory } from "@/components/history/subject-history";
import { RoleEditor } from "@/components/roles/editor/role-editor";
import { InheritanceGraph } from "@/components/roles/graph/inheritance-graph";
import { HoldersTable } from "@/components/roles/holders/holders-table";
import { heirsOf } from "@/components/roles/lineage";
import { packRoles } from "@/components/roles/packed-roles";
import { RoleActions } from "@/components/roles/role-actions";
import { idFrom, links, type PageProps } from "@/components/shell/links";
import { PageHeader } from "@/components/ui/page-header";
import { currentTab, Tabs } from "@/components/ui/tabs";
import { requireViewer } from "@/lib/auth/viewer";

export async function generateMetadata({ params }: PageProps<"id">): Promise<Metadata> {
  return { title: idFrom((await params).id) };
}

export default async function RolePage({ params, searchParams }: PageProps<"id">): Promise<ReactNode> {
  const viewer = await requireViewer("audit");
  const { snapshot } = viewer;
  const id = idFrom((await params).id);
  const role = snapshot.get("role", id) ?? notFound();
  const query = await searchParams;
  const tabs = [
    { id: "permissions", label: "Permissions", count: snapshot.where("permission", "role", id).length },
    { id: "assignments", label: "Assignments", count: snapshot.where("assignment", "role", id).length },
    { id: "holders", label: "Holders" },
    { id: "inheritance", label: "Inheritance" },
    { id: "history", label: "History" },
  ] as const;
  const tab = currentTab(tabs, query);
  return (
    <>
      <PageHeader title={id} breadcrumb={[{ label: "Roles", href: links.roles }]} actions={<RoleActions role={role} heirs={heirsOf(snapshot, id)} place="page" />} />
      <Tabs tabs={tabs} current={tab} path={links.role(id)} />
      {tab === "permissions" && <RoleEditor key={id} id={id} revision={snapshot.revision} packedRoles={packRoles(snapshot, [id])} packedModel={JSON.stringify(snapshot.model.definition)} />}
      {tab === "assignments" && <AssignmentsTable viewer={viewer} query={query} of={{ role: id }} />}
      {tab === "holders" && <HoldersTable snapshot={snapshot} role={id} query={query} />}
      {tab === "inheritance" && <InheritanceGraph snapshot={snapshot} focus={id} />}
      {tab === "history" && <SubjectHistory kind="role" id={id} params={query} />}
    </>
  );
}
