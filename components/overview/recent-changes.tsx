import type { ReactNode } from "react";
import { countWords } from "@/components/history/counts";
import { ChangeList } from "@/components/save/change-list";
import { links } from "@/components/shell/links";
import { ButtonLink } from "@/components/ui/button";
import { Card, Section } from "@/components/ui/card";
import { NameLink } from "@/components/ui/link";
import { Time } from "@/components/ui/time";
import type { Viewer } from "@/lib/auth/viewer";
import { firstChanges } from "@/lib/store/history/changes";
import { findRevisions } from "@/lib/store/history/revisions";

const most = { revisions: 6, changes: 2 };

export async function RecentChanges({ viewer: { runtime, snapshot } }: { viewer: Viewer }): Promise<ReactNode> {
  const ids = Array.from({ length: Math.min(most.revisions, snapshot.revision) }, (_, i) => snapshot.revision - i);
  if (ids.length === 0) return null;
  const [revisions, changes] = await Promise.all([findRevisions(runtime.database.pool, ids), firstChanges(runtime.database.pool, ids, most.changes)]);
  return (
    <Section title="Recent changes" actions={<ButtonLink size="sm" href={links.history}>All history</ButtonLink>}>
      <Card flush>
        <ul className="divide-y">
          {revisions.map(({ id, at, author, reason, size, counts }) => {
            const first = changes.get(id);
            return (
              <li key={id} className="flex flex-col gap-1 px-3 py-2.5">
                <p className="flex flex-wrap items-baseline gap-x-2.5">
                  <NameLink href={links.revision(id)} className="line-clamp-2">{reason ?? `Revision ${id}`}</NameLink>
                  <span className="ml-auto min-w-0 text-xs wrap-anywhere text-muted">{author} · <Time value={at} /></span>
                </p>
                {first && size <= most.changes ? <ChangeList {...first} /> : <p className="text-muted">{countWords(counts)}</p>}
              </li>
            );
          })}
        </ul>
      </Card>
    </Section>
  );
}
