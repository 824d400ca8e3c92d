import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Code } from "@/components/ui/code-block";
import { DescriptionList } from "@/components/ui/description-list";
import type { ArgumentResolution, Explanation } from "@/lib/engine/explain";

function Names({ names, tone }: { names: readonly string[]; tone?: Tone }): ReactNode {
  return <span className="flex flex-wrap gap-1">{names.map((name) => <Badge key={name} mono tone={tone}>{name}</Badge>)}</span>;
}

export function MissingList({ names }: { names: readonly string[] }): ReactNode {
  return <Names names={names} tone="warning" />;
}

export function FieldList({ fields: { groups, visible, hidden, masked } }: { fields: NonNullable<Explanation["fields"]> }): ReactNode {
  const lists = [
    { label: "Field groups", names: groups, tone: "accent" },
    { label: "Visible", names: visible.filter((name) => !masked.includes(name)), tone: "success" },
    { label: "Masked", names: masked, tone: "warning" },
    { label: "Hidden", names: hidden, tone: "neutral" },
  ] as const;
  return <Card className="p-3!"><DescriptionList items={lists.filter(({ names }) => names.length > 0).map(({ label, ...list }) => ({ label, value: <Names {...list} /> }))} /></Card>;
}

const jsonText = (value: unknown): string => JSON.stringify(value, (_, item: unknown) => (typeof item === "bigint" ? String(item) : item));

export function ArgumentList({ resolutions }: { resolutions: readonly ArgumentResolution[] }): ReactNode {
  return (
    <ul className="divide-y rounded-lg border">
      {resolutions.map(({ name, fromPath, supplied, value, ignoredGiven }) => (
        <li key={name} className="px-3 py-2">
          <Code>arg.{name}</Code> {supplied ? <>is <Code>{jsonText(value)}</Code></> : "has no value"}.{" "}
          <span className="text-muted">
            {fromPath === null ? "It comes from the request." : <>It is read from the record’s <Code>{fromPath}</Code>{ignoredGiven && ", so the value in the request was ignored"}.</>}
          </span>
        </li>
      ))}
    </ul>
  );
}
