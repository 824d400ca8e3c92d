import type { ReactNode } from "react";
import { RoleComparison } from "@/components/roles/compare/role-comparison";
import { InheritanceGraph } from "@/components/roles/graph/inheritance-graph";
import { NewRole } from "@/components/roles/role-dialog";
import { RolesTable } from "@/components/roles/roles-table";
import { links, type PageProps } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import { PageHeader } from "@/components/ui/page-header";
import { currentTab, Tabs } from "@/components/ui/tabs";
import { requireViewer } from "@/lib/auth/viewer";

export const metadata = { title: "Roles" };

export default async function RolesPage({ searchParams }: PageProps): Promise<ReactNode> {
  const viewer = await requireViewer("audit");
  const { snapshot } = viewer;
  const query = await searchParams;
  const tabs = [{ id: "all", label: "All roles", count: snapshot.count("role") }, { id: "inheritance", label: "Inheritance" }, { id: "compare", label: "Compare" }] as const;
  const tab = currentTab(tabs, query);
  return (
    <>
      <PageHeader title="Roles" description="Named sets of grants, which actors and groups hold." actions={<AdminOnly><NewRole /></AdminOnly>} />
      <Tabs tabs={tabs} current={tab} path={links.roles} />
      {tab === "all" && <RolesTable viewer={viewer} query={query} />}
      {tab === "inheritance" && <InheritanceGraph snapshot={snapshot} />}
      {tab === "compare" && <RoleComparison snapshot={snapshot} query={query} />}
    </>
  );
}
