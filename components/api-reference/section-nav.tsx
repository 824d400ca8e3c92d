import Link from "next/link";
import type { ReactNode } from "react";
import { links, withQuery } from "@/components/shell/links";
import type { Section } from "@/lib/api/openapi/sections";

/** A column beside the reference, or on a narrow screen, rows of links above it. */
export function SectionNav({ sections, current }: { sections: readonly Section[]; current: string }): ReactNode {
  const groups = [...new Set(sections.map(({ group }) => group))];
  return (
    <nav aria-label="API sections" className="flex flex-col gap-3 lg:sticky lg:top-4 lg:w-40 lg:shrink-0 lg:self-start">
      {groups.map((group) => (
        <div key={group}>
          <p className="px-2 pb-1 text-xs font-medium text-muted">{group}</p>
          <div className="flex flex-wrap gap-px lg:flex-col">
            {sections.filter((section) => section.group === group).map(({ name, title }) => (
              <Link
                key={name}
                href={withQuery(links.apiReference, { section: name })}
                prefetch={false}
                aria-current={name === current ? "page" : undefined}
                className="rounded-md px-2 py-1 hover:bg-hover aria-[current]:bg-accent-soft aria-[current]:font-medium aria-[current]:text-accent"
              >
                {title}
              </Link>
            ))}
          </div>
        </div>
      ))}
    </nav>
  );
}
