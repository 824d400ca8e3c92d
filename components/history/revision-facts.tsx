import type { ReactNode } from "react";
import { links, withQuery } from "@/components/shell/links";
import { Card } from "@/components/ui/card";
import { DescriptionList } from "@/components/ui/description-list";
import { TextLink } from "@/components/ui/link";
import { Time } from "@/components/ui/time";
import { quote } from "@/lib/dequel/print";
import type { Revision } from "@/lib/store/history/tables";
import { countWords } from "./counts";

export function RevisionFacts({ revision: { id, at, author, reason, counts, hash }, latest }: { revision: Revision; latest: number }): ReactNode {
  const further = (
    <span className="flex flex-wrap gap-x-4">
      <TextLink href={withQuery(links.whoCan, { asOf: id })}>Who could do what then</TextLink>
      <TextLink href={withQuery(links.traces, { q: `revision:${id}` })}>Decisions made by it</TextLink>
      {id < latest && <TextLink href={withQuery(`${links.history}/compare`, { from: id, to: latest })}>What has changed since</TextLink>}
    </span>
  );
  const items = [
    { label: "Author", value: <TextLink href={withQuery(links.history, { q: `author:${quote(author)}` })}>{author}</TextLink> },
    { label: "Saved", value: <Time value={at} format="exact" /> },
    { label: "Reason", value: reason },
    { label: "In short", value: countWords(counts) },
    { label: "Hash", value: <code className="font-mono text-xs text-muted">{hash}</code> },
    { label: "See also", value: further },
  ];
  return <Card><DescriptionList items={items} /></Card>;
}
