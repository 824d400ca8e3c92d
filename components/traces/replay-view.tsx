import type { ReactNode } from "react";
import { ExplainView } from "@/components/explain/explain-view";
import { VerdictBox } from "@/components/explain/verdict";
import { PermissionString } from "@/components/permission/permission-string";
import { Callout } from "@/components/ui/callout";
import { Card } from "@/components/ui/card";
import { CodeBlock } from "@/components/ui/code-block";
import { formatCount, plural } from "@/components/ui/format";
import { Prose } from "@/components/ui/prose";
import type { Filter } from "@/lib/engine/filter";
import type { Permissions } from "@/lib/policy/ask";
import type { Replay } from "@/lib/policy/replay";
import { reasonWords } from "./result-mark";

const mostListed = 200;

const filters = {
  all: { access: "allowed", words: "Every record passes the filter." },
  where: { access: "conditional", words: "Some records pass the filter." },
  none: { access: "denied", words: "No record passes the filter." },
} as const;

export function ReplayView({ replay }: { replay: Replay }): ReactNode {
  if (replay.kind === "check") return <ExplainView explanation={replay.explanation} />;
  if (replay.kind === "filter") return <FilterView filter={replay.filter} />;
  if (replay.kind === "permissions") return <PermissionList permissions={replay.permissions} />;
  return <Callout tone="warning" title="This policy refuses the request"><Prose>{replay.message}</Prose></Callout>;
}

function FilterView({ filter: { kind, reason, missing, expression, sql } }: { filter: Filter }): ReactNode {
  const notes = [filters[kind].words, reason && `${reasonWords(reason)}.`, missing && `It lacks ${missing.map((name) => `\`${name}\``).join(", ")}.`];
  return (
    <>
      <VerdictBox access={filters[kind].access}>{notes.filter(Boolean).join(" ")}</VerdictBox>
      {kind === "where" && <><CodeBlock label="Filter" code={expression} /><CodeBlock label="SQL" code={sql.text} /></>}
    </>
  );
}

function PermissionList({ permissions }: Pick<Permissions, "permissions">): ReactNode {
  return (
    <Card flush>
      <h3 className="bg-subtle px-3 py-2 font-medium">{plural(permissions.length, "permission")}{permissions.length > mostListed && `, of which the first ${formatCount(mostListed)}`}</h3>
      <ul>
        {permissions.slice(0, mostListed).map(({ string, source }, i) => (
          <li key={i} className="flex items-start justify-between gap-3 border-t px-3 py-2">
            <PermissionString value={string} reading="below" /><span className="text-xs wrap-anywhere text-muted">{source}</span>
          </li>
        ))}
      </ul>
    </Card>
  );
}
