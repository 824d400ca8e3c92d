import type { ReactNode } from "react";
import { PermissionString } from "@/components/permission/permission-string";
import { AccessIcon, type Access } from "@/components/ui/access-mark";
import { Badge, type Tone } from "@/components/ui/badge";
import { Prose } from "@/components/ui/prose";
import { valueText } from "@/lib/policy/describe-row";
import type { EvaluatedPermission } from "@/lib/engine/explain-grants";
import { ConditionTree } from "./condition-tree";
import { GrantPath } from "./grant-path";

function outcomeOf({ deny, value }: EvaluatedPermission, general: boolean): { access: Access; tone: Tone; word: string } {
  if (value === null) return { access: "conditional", tone: "warning", word: !general ? "Unknown" : deny ? "May deny" : "May allow" };
  if (!value) return { access: "none", tone: "neutral", word: "Doesn’t hold" };
  return deny ? { access: "denied", tone: "danger", word: "Denies" } : { access: "allowed", tone: "success", word: "Allows" };
}

/** A grant that is part of the decision, with what its condition came to. A `general` question has no record, so lacking one is no news. */
export function GrantCard({ grant, general }: { grant: EvaluatedPermission; general: boolean }): ReactNode {
  const { permission, scopeDescription, description, metadata, reason, condition, conditionAfter } = grant;
  const { access, tone, word } = outcomeOf(grant, general);
  const awaitsRecord = general && grant.value === null && condition !== null && condition.missing.length > 0 && condition.missing.every((name) => name.startsWith("record."));
  return (
    <li className="flex flex-col gap-2 p-3">
      <div className="flex items-start justify-between gap-3">
        <PermissionString value={permission} reading="below" scopeDescription={scopeDescription} className="min-w-0" />
        <Badge tone={tone} className="shrink-0"><AccessIcon access={access} />{word}</Badge>
      </div>
      <p><Prose>{awaitsRecord ? "It applies to the records for which this holds:" : reason}</Prose></p>
      {condition && <ConditionTree part={condition} caption={conditionAfter ? "On the stored record" : undefined} />}
      {conditionAfter && <ConditionTree part={conditionAfter} caption="With the changes" />}
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <GrantPath grant={grant} />
        {description && <q className="min-w-0 text-xs wrap-anywhere text-muted">{description}</q>}
        {Object.entries(metadata ?? {}).map(([name, value]) => <Badge key={name} mono>{name}: {valueText(value)}</Badge>)}
      </div>
    </li>
  );
}
