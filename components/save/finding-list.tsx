import type { ReactNode } from "react";
import { Callout } from "@/components/ui/callout";
import { formatCount, plural } from "@/components/ui/format";
import { Prose } from "@/components/ui/prose";
import { sentenceOf, type SaveFinding } from "./preview";

const most = 20;

/** Errors, then warnings, each quoting the text that it is about. */
export function FindingList({ findings }: { findings: readonly SaveFinding[] }): ReactNode {
  return (["error", "warning"] as const).map((severity) => {
    const found = findings.filter((finding) => finding.severity === severity);
    if (found.length === 0) return null;
    const title = severity === "error" ? "This can’t be saved yet" : plural(found.length, "warning");
    return (
      <Callout key={severity} tone={severity === "error" ? "danger" : "warning"} title={title}>
        <ul className="mt-1 flex flex-col gap-1.5">
          {found.slice(0, most).map((finding, i) => <li key={i}><Source finding={finding} /><Prose>{sentenceOf(finding)}</Prose></li>)}
          {found.length > most && <li>and {formatCount(found.length - most)} more</li>}
        </ul>
      </Callout>
    );
  });
}

function Source({ finding: { source, span } }: { finding: SaveFinding }): ReactNode {
  if (!source) return null;
  const { start, end } = span ?? { start: 0, end: 0 };
  return (
    <code className="block font-mono text-xs leading-5">
      {source.slice(0, start)}
      <span className="underline decoration-danger decoration-wavy underline-offset-3">{source.slice(start, end)}</span>
      {source.slice(end)}
    </code>
  );
}
