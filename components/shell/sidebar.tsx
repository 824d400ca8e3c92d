"use client";

import { Search, type LucideIcon } from "lucide-react";
import Link, { useLinkStatus } from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Kbd } from "@/components/ui/badge";
import { Spinner } from "@/components/ui/progress";
import { sectionsFor } from "./navigation";
import { UserMenu } from "./user-menu";
import { useCanEdit } from "./viewer";

export function Sidebar({ email, onSearch, onNavigate }: { email: string; onSearch: () => void; onNavigate?: () => void }): ReactNode {
  const top = `/${usePathname().split("/")[1]}`;
  return (
    <div className="flex min-h-0 flex-1 flex-col gap-2">
      <button type="button" onClick={onSearch} className="flex h-8 shrink-0 items-center gap-2 rounded-md border bg-surface px-2 text-muted shadow-control hover:border-line-strong">
        <Search aria-hidden className="size-3.5" />
        <span className="flex-1 text-left">Search</span>
        <Kbd>Ctrl K</Kbd>
      </button>
      <nav aria-label="Main" className="flex flex-1 flex-col gap-3 overflow-y-auto">
        {sectionsFor(useCanEdit()).map(({ title, pages }) => (
          <div key={title}>
            {title && <p className="px-2 pb-1 text-xs font-medium text-muted">{title}</p>}
            {pages.map(({ label, href, Icon }) => (
              <Link
                key={href}
                href={href}
                prefetch={false}
                onClick={onNavigate}
                aria-current={href === top ? "page" : undefined}
                className="group flex h-7.5 items-center gap-2.5 rounded-md px-2 font-medium text-ink/80 -outline-offset-2 hover:bg-hover aria-[current]:bg-hover aria-[current]:text-ink"
              >
                <PageIcon Icon={Icon} />
                {label}
              </Link>
            ))}
          </div>
        ))}
      </nav>
      <UserMenu email={email} />
    </div>
  );
}

function PageIcon({ Icon }: { Icon: LucideIcon }): ReactNode {
  const className = "size-4 text-muted group-aria-[current]:text-accent";
  return useLinkStatus().pending ? <Spinner className={className} /> : <Icon aria-hidden strokeWidth={1.75} className={className} />;
}
