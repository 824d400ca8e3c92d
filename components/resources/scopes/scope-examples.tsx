import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Code } from "@/components/ui/code-block";

const examples = [
  ["owner_id == actor.id", "The actor’s own records"],
  ['status in ["draft", "review"]', "One of several values"],
  ["tenant_id == tenant", "In the request’s tenant"],
  ["department == actor.department", "Matches an attribute of the actor"],
  ["amount <= 500 and not archived", "Combine with and, or and not"],
  ['created_at > ago(7, "day")', "Recent ones. Also now(), today(), hour() and weekday()"],
  ["is_nil(deleted_at)", "Has no value. Any comparison with null is unknown"],
  ["team.region == context.region", "Through a relation, against the request’s context"],
  ["exists(members, user_id == actor.id)", "Some related record passes a test"],
] as const;

/** `onUse` is given while there is no condition that an example would overwrite. */
export function ScopeExamples({ startOpen, onUse }: { startOpen: boolean; onUse: ((condition: string) => void) | null }): ReactNode {
  return (
    <details open={startOpen} className="rounded-lg border bg-subtle px-3 py-2">
      <summary className="cursor-pointer font-medium">Examples</summary>
      <ul className="mt-2 flex flex-col gap-1.5">
        {examples.map(([condition, meaning]) => (
          <li key={condition} className="flex min-h-7 items-center gap-2">
            <span className="flex min-w-0 flex-1 flex-wrap items-baseline gap-x-2"><Code>{condition}</Code><span className="text-xs text-muted">{meaning}</span></span>
            {onUse && <Button size="sm" variant="ghost" aria-label={`Use ${condition}`} onClick={() => onUse(condition)}>Use</Button>}
          </li>
        ))}
      </ul>
    </details>
  );
}
