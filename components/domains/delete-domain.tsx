import type { ReactNode } from "react";
import { DeleteMember } from "@/components/resources/delete-member";
import { removing } from "@/components/save/edits";
import { links } from "@/components/shell/links";
import type { DomainRow } from "@/lib/policy/rows";

export function DeleteDomain({ domain, place }: { domain: DomainRow; place: "row" | "page" }): ReactNode {
  return <DeleteMember name={domain.id} edit={removing("domain", domain)} description="Its scopes go with it." place={place} listHref={links.domains} />;
}
