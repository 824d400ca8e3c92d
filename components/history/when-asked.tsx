import type { ReactNode } from "react";
import { withQuery, paramOf, type SearchParams } from "@/components/shell/links";
import { ButtonLink } from "@/components/ui/button";
import { Callout } from "@/components/ui/callout";
import { plural } from "@/components/ui/format";

const mostUnasked = 20_000;

/** Holds back what would read a very long stretch of the log, until the reader asks for it. */
export function WhenAsked({ size, path, params, children }: { size: number; path: string; params: SearchParams; children: ReactNode }): ReactNode {
  if (size <= mostUnasked || paramOf(params, "all")) return children;
  const href = withQuery(path, { ...Object.fromEntries(Object.keys(params).map((name) => [name, paramOf(params, name)])), all: 1 });
  return <Callout action={<ButtonLink size="sm" href={href}>Work it out</ButtonLink>}>This takes reading {plural(size, "change")}, which can be slow.</Callout>;
}
