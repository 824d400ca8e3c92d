import type { ReactNode } from "react";
import { NewResource } from "@/components/resources/new-resource";
import { ResourcesTable } from "@/components/resources/resources-table";
import { TabIntro } from "@/components/resources/tab-intro";
import type { SearchParams } from "@/components/shell/links";
import { AdminOnly } from "@/components/shell/viewer";
import type { Viewer } from "@/lib/auth/viewer";
import { AddResource } from "./add-resource";

export function DomainResources({ viewer, domain, query }: { viewer: Viewer; domain: string; query: SearchParams }): ReactNode {
  const members = viewer.snapshot.where("resource", "domain", domain).map(({ id }) => id);
  const actions = <AdminOnly><AddResource domain={domain} members={members} />{members.length > 0 && <NewResource hasDomains domain={domain} />}</AdminOnly>;
  return (
    <>
      <TabIntro actions={actions}>A resource is in one domain at most.</TabIntro>
      <ResourcesTable viewer={viewer} query={query} domain={domain} />
    </>
  );
}
