import Link from "next/link";
import type { ReactNode } from "react";
import { paramOf, withQuery, type SearchParams } from "@/components/shell/links";
import { formatCount } from "./format";

export interface Tab<Id extends string = string> {
  id: Id;
  label: string;
  count?: number;
  /** For a tab that is a page of its own. Otherwise it is `?tab=` on `path`. */
  href?: string;
}

/** The tab that the URL names, or else the first. */
export function currentTab<Id extends string>(tabs: readonly [Tab<Id>, ...Tab<Id>[]], params: SearchParams): Id {
  return (tabs.find((tab) => tab.id === paramOf(params, "tab")) ?? tabs[0]).id;
}

/** Tabs are links, so the server renders only the one in view, and each starts with its own search, sort and page. */
export function Tabs({ tabs, current, path = "", label = "Sections" }: { tabs: readonly Tab[]; current: string; path?: string; label?: string }): ReactNode {
  return (
    <nav aria-label={label} className="mb-5 flex flex-wrap gap-x-1 shadow-[inset_0_-1px_var(--color-line)]">
      {tabs.map((tab, i) => (
        <Link
          key={tab.id}
          href={tab.href ?? withQuery(path, { tab: i === 0 && path ? null : tab.id })}
          prefetch={false}
          scroll={false}
          aria-current={tab.id === current ? "page" : undefined}
          className="flex h-9 shrink-0 items-center gap-1.5 border-b-2 border-transparent px-2.5 font-medium text-muted -outline-offset-2 hover:text-ink aria-[current]:border-accent-solid aria-[current]:text-ink"
        >
          {tab.label}
          {tab.count !== undefined && <span className="rounded bg-hover px-1.5 text-xs text-muted tabular-nums">{formatCount(tab.count)}</span>}
        </Link>
      ))}
    </nav>
  );
}
