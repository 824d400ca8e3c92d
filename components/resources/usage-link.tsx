import type { ReactNode } from "react";
import { links } from "@/components/shell/links";
import { plural } from "@/components/ui/format";
import { NameLink } from "@/components/ui/link";
import type { GrantPart } from "./usage";

interface UsageLinkProps {
  /** Null if the grants are on several resources, and so have no one page. */
  resource: string | null;
  part: GrantPart;
  /** The ways in which a grant can name the thing. */
  names: readonly string[];
  usage: ReadonlyMap<string, number>;
}

/** A count of the roles' grants that use something, which leads to them. */
export function UsageLink({ resource, part, names, usage }: UsageLinkProps): ReactNode {
  const used = names.filter((name) => usage.has(name));
  const count = used.reduce((sum, name) => sum + (usage.get(name) ?? 0), 0);
  if (count === 0 || resource === null) return <span className="whitespace-nowrap text-muted">{count > 0 ? plural(count, "grant") : "No grants"}</span>;
  const q = `${part}:one_of(${used.map((name) => JSON.stringify(name)).join(", ")})`;
  return <NameLink href={links.resource(resource, { tab: "roles", q })} className="font-normal! whitespace-nowrap">{plural(count, "grant")}</NameLink>;
}
