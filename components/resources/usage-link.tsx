import type { ReactNode } from "react";
import { plural } from "@/components/ui/format";
import { NameLink } from "@/components/ui/link";
import { usageHref, type GrantPart } from "./usage";

/** A count of grants, which leads to them if they are all on one resource. */
export function UsageLink({ resource, part, name, count }: { resource: string | null; part: GrantPart; name: string; count: number | undefined }): ReactNode {
  if (!count || resource === null) return <span className="whitespace-nowrap text-muted">{count ? plural(count, "grant") : "No grants"}</span>;
  return <NameLink href={usageHref(resource, part, name)} className="font-normal! whitespace-nowrap">{plural(count, "grant")}</NameLink>;
}
