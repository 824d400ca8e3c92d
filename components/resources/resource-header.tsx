import { Layers } from "lucide-react";
import type { ReactNode } from "react";
import { links } from "@/components/shell/links";
import { Badge } from "@/components/ui/badge";
import { NameLink } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import type { ResourceRow } from "@/lib/policy/rows";
import { ResourceButtons } from "./resource-actions";

export function ResourceHeader({ resource }: { resource: ResourceRow }): ReactNode {
  const { id, description, domain } = resource;
  return (
    <PageHeader
      title={id}
      description={description}
      breadcrumb={[{ label: "Resources", href: links.resources }]}
      badges={domain !== null && <Badge><Layers role="img" aria-label="Domain" /><NameLink href={links.domain(domain)}>{domain}</NameLink></Badge>}
      actions={<ResourceButtons resource={resource} />}
    />
  );
}
