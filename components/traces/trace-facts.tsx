import type { ReactNode } from "react";
import { links } from "@/components/shell/links";
import { Card } from "@/components/ui/card";
import { CodeBlock } from "@/components/ui/code-block";
import { DescriptionList } from "@/components/ui/description-list";
import { TextLink } from "@/components/ui/link";
import { Time } from "@/components/ui/time";
import type { Trace } from "@/lib/api/decisions/trace";
import { quote } from "@/lib/dequel/print";
import { narrowed } from "./narrowed";
import { resultWords } from "./result-mark";

const others = (field: string, value: string | null): ReactNode =>
  value !== null && <TextLink href={narrowed("", `${field}:${quote(value)}`)} title="Find the other traces with this">{value}</TextLink>;

export function TraceFacts({ trace: { entry, asked } }: { trace: Trace }): ReactNode {
  const items = [
    { label: "Answer", value: resultWords(entry) },
    { label: "When", value: <Time value={entry.at} format="exact" /> },
    { label: "Policy", value: entry.revision === 0 ? "Still empty" : <TextLink href={links.revision(entry.revision)}>Revision {entry.revision}</TextLink> },
    { label: "Actor", value: others("actor", entry.actor) || null },
    { label: "Caller", value: others("caller", entry.caller) },
    { label: "Endpoint", value: entry.endpoint },
    { label: "Request id", value: others("requestId", entry.requestId) },
  ];
  return (
    <div className="grid gap-4 lg:grid-cols-2">
      <Card><DescriptionList items={items} /></Card>
      <CodeBlock label="Request, with the values that scopes read" code={JSON.stringify(asked.request, null, 2)} className="[&_pre]:max-h-48" />
    </div>
  );
}
