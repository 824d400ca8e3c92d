import { UserSearch } from "lucide-react";
import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { OtherRoutes } from "@/components/shares/other-routes";
import { recordTitle } from "@/components/shares/record-title";
import { RecordValues } from "@/components/shares/record-values";
import { ShareButton } from "@/components/shares/share-button";
import { SharesTable } from "@/components/shares/shares-table";
import { idFrom, links, withQuery, type PageProps } from "@/components/shell/links";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Section, Stack } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { requireViewer } from "@/lib/auth/viewer";
import { isStorableText } from "@/lib/expr/values";
import { knownRecord } from "@/lib/policy/known-records";

export async function generateMetadata({ params }: PageProps<"id" | "key">): Promise<Metadata> {
  const { id, key } = await params;
  return { title: `${idFrom(id)} ${idFrom(key)}` };
}

export default async function RecordPage({ params, searchParams }: PageProps<"id" | "key">): Promise<ReactNode> {
  const viewer = await requireViewer("audit");
  const [id, key] = [idFrom((await params).id), idFrom((await params).key)];
  const resource = (isStorableText(key) && viewer.snapshot.model.resources.get(id)) || notFound();
  const known = knownRecord(viewer.snapshot, resource, key);
  const title = recordTitle(known);
  const action = [...resource.actions].find(([, type]) => type === "read")?.[0];
  return (
    <>
      <PageHeader
        title={title ?? key}
        badges={title && <Badge mono>{key}</Badge>}
        breadcrumb={[{ label: "Resources", href: links.resources }, { label: id, href: links.resource(id, { tab: "records" }) }]}
        actions={<><ButtonLink href={withQuery(links.whoCan, { resource: id, action, id: key })}><UserSearch />Who can</ButtonLink><ShareButton variant="primary" resource={id} recordKey={key} /></>}
      />
      <Stack>
        <Section title="Shares"><SharesTable viewer={viewer} query={await searchParams} of={{ resource: id, key }} /></Section>
        <OtherRoutes viewer={viewer} resource={resource} recordKey={key} known={known} />
        <RecordValues resource={resource} recordKey={key} known={known} />
      </Stack>
    </>
  );
}
